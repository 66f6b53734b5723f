import { customRef, ref, toRaw, type Ref } from 'vue'
import type { Connection } from './connection.js'
import { allowingFormText } from '../../src/for-bindings.js'
import { batchReordering, onDeepChange } from './in-place.js'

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

const isObject = (value: unknown) => typeof value === 'object' && value !== null

/** A writable ref on one param. */
export function createCell(connection: Connection<unknown>, { pick, wrap }: Slot): Cell {
  const { handle } = connection
  const local = ref<unknown>()
  /** What `local` holds, for use without depending on it. */
  let current: unknown
  /** What the app last got. It is older than `current` if the page was hidden in between. */
  let handedOut: unknown
  let hasWritten = false
  let lastChange: Promise<unknown> | undefined

  const send = (value: unknown) => allowingFormText(each => handle().setValue(wrap(each)), value)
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

  /** An object that the app already has stays if it is equal, so that references to it and to its parts stay live. */
  function knownEqualOf(value: unknown, addressOf: typeof hrefOf): unknown {
    const known = isObject(value) ? [...new Set([current, handedOut])].filter(isObject) : []
    const identity = known.length ? identify(value) : undefined
    return identity === undefined ? undefined : known.find(each => identify(each, addressOf) === identity)
  }

  function display(value: unknown, addressOf = hrefOf) {
    current = knownEqualOf(value, addressOf) ?? value
    batchReordering(current)
    local.value = current
    followInPlace(local.value)
  }

  /** Code that has seen only the value in a server's HTML must not overwrite the one that the link brought. */
  function hidesLink(): boolean {
    // After a write of this cell's, the URL's value is no longer the link's.
    const values = hasWritten ? undefined : connection.standIn()
    return !!values && identify(pick(values.rendered)) !== identify(pick(values.live))
  }

  function assign(value: unknown) {
    connection.write(() => {
      if (hidesLink()) return
      hasWritten = true
      void send(toRaw(value))
    })
  }

  function writeInPlace() {
    connection.write(() => {
      if (hidesLink()) return
      hasWritten = true
      // A refused value may be halfway through a change, as in a swap of two unique items, so it is judged later.
      const change = identify(current) ? send(current) : Promise.resolve()
      lastChange = change
      void change.then(() => {
        if (change === lastChange) judgeChange()
      })
    })
  }

  function judgeChange() {
    try {
      hrefOf(current)
    } catch (error) {
      console.error(error)
    }
    // The store has the last word: the change may have been refused, dropped or tidied.
    connection.reread()
  }

  // At once, so that a change in place shares the history entry of its handler and never lands on the next route.
  const followInPlace = onDeepChange(writeInPlace)

  const read = connection.whileShown(() => {
    handedOut = current
    return local.value
  })

  return {
    show(value, old) {
      // After a gap no handler is halfway through a change, so a field's text can give way to the value that it means.
      if (!old) display(pick(value), exactHrefOf)
      else if (pick(value) !== pick(old)) display(pick(value))
    },
    ref: customRef(() => ({ get: read, set: assign })),
  }
}
