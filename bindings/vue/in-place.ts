import { isReactive, ReactiveEffect, type Ref } from 'vue'

function readDeeply(value: unknown, seen: Set<unknown>): void {
  if (!isReactive(value) || seen.has(value)) return
  seen.add(value)
  const parts = value instanceof Map || value instanceof Set ? value.values() : Object.values(value as object)
  for (const part of parts) readDeeply(part, seen)
}

/**
 * Calls back at once when a ref or any part of its value changes. It is no `watch`, since the callback is to count as
 * part of the code that made the change: a click's `tags.push()` is not a watcher's write.
 */
export function onDeepChange(target: Ref<unknown>, callback: () => void): void {
  const effect = new ReactiveEffect(() => readDeeply(target.value, new Set()))
  effect.scheduler = () => {
    effect.run()
    callback()
  }
  effect.run()
}

/** Vue reports each step of `sort` and `reverse`. This runs them, on every list in a value, as one `change`. */
export function batchReordering(value: unknown, change: (task: () => void) => void): void {
  const isList = Array.isArray(value)
  if (!isList && value?.constructor !== Object) return
  for (const child of Object.values(value)) batchReordering(child, change)
  if (!isList) return
  for (const method of ['sort', 'reverse'] as const) {
    Reflect.defineProperty(value, method, {
      configurable: true,
      value(this: unknown[], ...args: []) {
        change(() => Array.prototype[method].apply(this, args))
        return this
      },
    })
  }
}
