import { isReactive, ReactiveEffect } from 'vue'
import { asOneChange } from './internals.js'

function readDeeply(value: unknown, seen: Set<unknown>): void {
  if (!isReactive(value) || seen.has(value)) return
  seen.add(value)
  const parts = value instanceof Map || value instanceof Set ? value.values() : Object.values(value as object)
  for (const part of parts) readDeeply(part, seen)
}

/**
 * Calls back at once when any part changes of the value that was last given to the function that it returns. It is no
 * `watch`, since the callback is to count as part of the code that made the change: a click's `tags.push()` is not a
 * watcher's write.
 */
export function onDeepChange(callback: () => void): (value: unknown) => void {
  let followed: unknown
  const effect = new ReactiveEffect(() => readDeeply(followed, new Set()))
  effect.scheduler = () => {
    effect.run()
    callback()
  }
  return value => {
    followed = value
    effect.run()
  }
}

/** Vue reports each step of `sort` and `reverse`. This makes one change of them, on every list in a value. */
export function batchReordering(value: unknown): void {
  const isList = Array.isArray(value)
  if (!isList && value?.constructor !== Object) return
  for (const child of Object.values(value)) batchReordering(child)
  if (!isList) return
  for (const method of ['sort', 'reverse'] as const) {
    Reflect.defineProperty(value, method, {
      configurable: true,
      value(this: unknown[], ...args: []) {
        asOneChange(() => Array.prototype[method].apply(this, args))
        return this
      },
    })
  }
}
