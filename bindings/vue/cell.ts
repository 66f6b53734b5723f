import { customRef, ref, toRaw, watch, type Ref } from 'vue'
import { ParamError } from '../../src/index.js'

/** One param of a connection. */
export interface Slot {
  write(value: unknown): void
  /** Equal for equal values. Throws a `ParamError` where `write` would. */
  href(value: unknown): string
  reread(): unknown
  mayWrite(): boolean
}

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value

function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter(item => item !== '').map(withoutBlanks)
  if (value?.constructor !== Object) return value === '' ? undefined : value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutBlanks(item)]))
}

/** `v-model` gives `''` for an emptied field of any type. Where the codec takes no such value, it means "not set". */
function allowingBlanks<T>(use: (value: unknown) => T, value: unknown): T {
  try {
    return use(value)
  } catch (error) {
    if (error instanceof ParamError) return use(withoutBlanks(value))
    throw error
  }
}

/** A writable ref on a param, and the function that shows the store's value in it. */
export function createCell(slot: Slot): { cell: Ref<unknown>; show(value: unknown): void } {
  const local = ref<unknown>()
  let paused = false

  const hrefOf = (value: unknown) => {
    try {
      return allowingBlanks(slot.href, value)
    } catch {
      return NaN
    }
  }

  function pausing(task: () => void) {
    const wasPaused = paused
    paused = true
    try {
      task()
    } finally {
      paused = wasPaused
    }
  }

  /** Vue reports each step of `sort` and `reverse`. The URL should get only the result. */
  function batchReordering(value: unknown) {
    if (!isObject(value) || !(Array.isArray(value) || value.constructor === Object)) return
    Object.values(value).forEach(batchReordering)
    if (!Array.isArray(value)) return
    for (const method of ['sort', 'reverse'] as const) {
      function reorder(this: unknown[], ...args: []) {
        pausing(() => Array.prototype[method].apply(this, args))
        writeInPlace()
        return this
      }
      Reflect.defineProperty(value, method, { value: reorder, configurable: true })
    }
  }

  function show(value: unknown) {
    // An object that was changed in place stays, so that references to it and to its parts stay live.
    const current = toRaw(local.value)
    if (isObject(value) && isObject(current) && hrefOf(current) === hrefOf(value)) return
    batchReordering(value)
    pausing(() => (local.value = value))
  }

  function writeInPlace() {
    if (paused || !slot.mayWrite()) return
    if (typeof hrefOf(local.value) === 'string') return allowingBlanks(slot.write, toRaw(local.value))
    // It may be halfway through a change, as in a swap of two unique items.
    void Promise.resolve().then(undoIfRefused)
  }

  function undoIfRefused() {
    try {
      allowingBlanks(slot.href, local.value)
    } catch (error) {
      show(slot.reread())
      console.error(error)
    }
  }

  // In sync, so that a change in place shares the history entry of its handler and never lands on the next route.
  watch(local, writeInPlace, { deep: true, flush: 'sync' })

  const cell = customRef(() => ({
    get: () => local.value,
    set: value => slot.mayWrite() && allowingBlanks(slot.write, toRaw(value)),
  }))
  return { cell, show }
}
