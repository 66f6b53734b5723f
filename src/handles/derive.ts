import { watchValue } from '../store/watch.js'
import { originOf } from './origin.js'
import type { Handle } from './types.js'

/** Something worked out from a handle and its store, in a handle's form so that a binding can follow it as one. */
export type Derived<T> = Handle<T, never>

/** Outlives a handle that is declared anew on each render, so that an unchanged result stays the same object. */
export interface Memory<T> {
  last?: T
}

/** `read` is asked after every change in the store, and must give the same object until its result changes. */
export function derive<T>(handle: object, read: () => T): Derived<T> {
  const { store } = originOf(handle)
  const derived = {
    ...handle,
    isDerived: true,
    getValue: read,
    onChange: (callback: (value: T, old: T) => void) => store.subscribers.add([], read, callback),
    watch: (callback: (value: T) => void) => watchValue(store, [], read, callback),
  }
  return derived as unknown as Derived<T>
}

export const isDerived = (handle: object): boolean => 'isDerived' in handle

/**
 * For a binding whose readers must change in one step. In each round that may concern the handle, `look` gets its value
 * before any subscriber is called, and `tell` is then called as a subscriber is. Returns the function that stops it.
 */
export function onEachRound<T>(handle: Handle<T, never>, look: (value: T) => void, tell: () => void): () => void {
  const { store, shape } = originOf(handle)
  let rounds = 0
  function read() {
    // The first call only tells the store where it starts.
    if (rounds) look(handle.getValue())
    rounds++
    return rounds
  }
  return store.subscribers.add(isDerived(handle) ? [] : shape.keys, read, tell)
}
