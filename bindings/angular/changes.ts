import { signal, untracked, type Signal } from '@angular/core'
import { storeOf } from '../../src/for-bindings.js'
import type { Params } from '../../src/index.js'

type Store = ReturnType<typeof storeOf>

/** A store's changes, as one signal for all its readers, so that none of them is ever ahead of another. */
export interface Changes {
  readonly count: Signal<number>
  /** Calls back with the query, now and after each change. Returns the function that stops it. */
  listen(listener: (query: string) => void): () => void
  /** Counts a change that the store has yet to tell of, as it has while a page is made or a subscriber runs. */
  catchUp(): void
}

function createChanges(store: Store): Changes {
  const count = signal(0)
  const listeners = new Set<(query: string) => void>()
  let known: ReturnType<Store['view']> | undefined
  let unsubscribe: (() => void) | undefined

  function announce() {
    known = store.view()
    for (const listener of listeners) listener(known.query)
    untracked(() => count.update(last => last + 1))
  }

  function catchUp() {
    if (store.view() !== known) announce()
  }

  function listen(listener: (query: string) => void) {
    // As the subscriber's read, which comes before any callback of a round, so that those find the signals up to date.
    if (!listeners.size) unsubscribe = store.subscribers.add([], announce, () => {})
    listeners.add(listener)
    catchUp()
    listener(store.view().query)
    return () => {
      listeners.delete(listener)
      if (!listeners.size) unsubscribe?.()
    }
  }

  return { count, listen, catchUp }
}

const byStore = /* @__PURE__ */ new WeakMap<Store, Changes>()

export function changesOf(params: Params | undefined): Changes {
  const store = storeOf(params)
  const changes = byStore.get(store) ?? createChanges(store)
  byStore.set(store, changes)
  return changes
}
