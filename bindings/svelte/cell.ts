import { untrack } from 'svelte'
import { allowingFormText, codecOf } from '../../src/for-bindings.js'
import { createBox } from './box.js'
import type { Connection } from './connection.js'
import { isInComponent } from './context.js'
import { isObservable, observeDeeply } from './in-place.js'

/** One param of a connection. */
export interface Slot {
  key: string
  /** Its part of the handle's value. */
  pick(value: unknown): unknown
  /** What the handle's `setValue` takes to change it. */
  wrap(value: unknown): unknown
}

/** A list or an object in the app's hands. */
interface Lent {
  readonly value: object
  readonly proxy: unknown
  /** The handle's value that it stands for. A change in place makes that a new object, and leaves the proxy the same. */
  standsFor: unknown
  isRefused?: boolean
}

const contentsOf = (value: unknown) =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part))

/** The accessors of a property that is one param, and behaves as one of `$state` does. */
export function createCell(connection: Connection<unknown>, { key, pick, wrap }: Slot): PropertyDescriptor {
  const codec = codecOf({ handle: connection.handle(), key })
  const read = connection.follow(pick)
  const lastChange = createBox<object>()
  let lent: Lent | undefined
  let isChanging = false

  function set(value: unknown) {
    connection.write(handle => void allowingFormText(each => handle.setValue(wrap(each)), value))
  }

  function writeInPlace(changed: Lent, oldContents: string) {
    try {
      set(changed.value)
      changed.isRefused = false
    } catch {
      changed.isRefused = true
    }
    // Else an effect that sorts a sorted list would wake itself for ever.
    if (changed.standsFor === read() && contentsOf(changed.value) === oldContents) return
    changed.standsFor = read()
    lastChange.set({})
    // A handler may be halfway through a change, as in a swap of two unique items. An effect would only try again.
    if (isInComponent()) settle(changed)
    else void Promise.resolve(changed).then(settle).catch(console.error)
  }

  /** The store has the last word: the change may have been refused, skipped or tidied. */
  function settle(changed: Lent) {
    const stored = read()
    if (changed !== lent || stored !== changed.standsFor) return
    if (stored !== changed.value && contentsOf(stored) === contentsOf(changed.value)) return
    lent = undefined
    connection.reread()
    // For its error.
    if (changed.isRefused) set(changed.value)
  }

  function lend(value: object): Lent {
    function change<T>(make: () => T): T {
      // As with `$state`, an object that has been replaced is no longer the param's.
      if (isChanging || made !== lent || made.standsFor !== read()) return make()
      const oldContents = contentsOf(value)
      isChanging = true
      try {
        return make()
      } finally {
        isChanging = false
        writeInPlace(made, oldContents)
      }
    }
    const proxy = observeDeeply(value, codec, { read: lastChange.get, change: make => untrack(() => change(make)) })
    const made: Lent = { value, proxy, standsFor: value }
    return made
  }

  function get() {
    const value = read()
    if (!isObservable(value, codec)) return value
    if (lent?.standsFor !== value) lent = lend(value)
    return lent.proxy
  }

  return { get, set, enumerable: true, configurable: true }
}
