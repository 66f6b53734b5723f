import { customRef, ref, toRaw, watch, type Ref } from 'vue'
import { allowingFormText } from './form-text.js'
import type { Connection } from './connection.js'
import { batchReordering } from './reordering.js'

/** One param of a connection. */
export interface Slot {
  /** Its part of the handle's value. */
  pick(value: unknown): unknown
  /** What the handle's `setValue` takes to change it. */
  wrap(value: unknown): unknown
}

export interface Cell {
  readonly ref: Ref<unknown>
  /** Takes the handle's value, and the one before it if there was no gap. */
  show(value: unknown, old?: unknown): void
}

const isObject = (value: unknown) => typeof value === 'object' && value

/** A writable ref on one param. */
export function createCell({ handle, mayWrite, reread }: Connection<unknown>, { pick, wrap }: Slot): Cell {
  const local = ref<unknown>()
  // What `local` holds. Reading the ref itself would make an effect that only writes depend on it.
  let current: unknown
  let paused = false
  let lastChange: unknown

  const write = (value: unknown) => allowingFormText(each => handle().setValue(wrap(each)), value)
  const exactHrefOf = (value: unknown) => handle().href(wrap(value))
  const hrefOf = (value: unknown) => allowingFormText(exactHrefOf, value)

  /** Equal for equal values, and `undefined` for one that the codec refuses. */
  function identify(value: unknown, addressOf = hrefOf) {
    try {
      // A list that a formatter sorts or thins out has the address of its result, but not the same items.
      return addressOf(value) + (Array.isArray(value) ? value.join() : '')
    } catch {
      return undefined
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

  function display(value: unknown, addressOf = hrefOf) {
    // An object that was changed in place stays, so that references to it and to its parts stay live.
    const identity = isObject(value) && isObject(current) && identify(current, addressOf)
    if (identity && identity === identify(value)) return
    batchReordering(value, task => (pausing(task), writeInPlace()))
    pausing(() => (local.value = current = value))
  }

  function writeInPlace() {
    if (paused || !mayWrite()) return
    // A refused value may be halfway through a change, as in a swap of two unique items, so it is judged later.
    const change = (lastChange = identify(current) ? write(current) : Promise.resolve())
    void change.then(() => {
      if (change !== lastChange) return
      try {
        hrefOf(current)
      } catch (error) {
        console.error(error)
      }
      // The store has the last word: the change may have been refused, dropped or tidied.
      reread()
    })
  }

  // In sync, so that a change in place shares the history entry of its handler and never lands on the next route.
  watch(local, writeInPlace, { deep: true, flush: 'sync' })

  return {
    show(value, old) {
      // After a gap no handler is halfway through a change, so a field's text can give way to the value that it means.
      if (!old) display(pick(value), exactHrefOf)
      else if (pick(value) !== pick(old)) display(pick(value))
    },
    ref: customRef(() => ({
      get: () => local.value,
      set(value) {
        if (!mayWrite()) return
        void write(toRaw(value))
        // Inside a subscriber the store would tell of it only after the round.
        display(pick(handle().getValue()))
      },
    })),
  }
}
