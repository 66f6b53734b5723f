import { onEachRound, storeOf } from '../../src/for-bindings.js'
import type { Handle, Params } from '../../src/index.js'
import { asOneChange } from './internals.js'

/** A composable, as far as it takes values from a store. */
export interface Reader {
  /** Moves to the handle that it now declares, if that is another. */
  redeclare(): void
  /** Takes its handle's value as it is now. */
  refresh(): void
}

/** The composables on one store. They change in one step, so that no watcher sees some changed and others not. */
export interface Readers {
  readonly all: Set<Reader>
  /** Gives `show` the handle's value after each change that may concern it. Returns the function that stops it. */
  subscribe<Value>(handle: Handle<Value, unknown>, show: (value: Value) => void): () => void
  /** Has all of them do this. One cause, such as the end of hydration, often concerns many. */
  together(step: keyof Reader): void
}

function createReaders(): Readers {
  const all = new Set<Reader>()
  /** What the store's current round has for each subscription. */
  const due = new Map<object, () => void>()

  function showDue() {
    if (!due.size) return
    const steps = [...due.values()]
    due.clear()
    asOneChange(() => steps.forEach(step => step()))
  }

  function subscribe<Value>(handle: Handle<Value, unknown>, show: (value: Value) => void) {
    const stop = onEachRound(handle, value => due.set(stop, () => show(value)), showDue)
    return () => {
      due.delete(stop)
      stop()
    }
  }

  function together(step: keyof Reader) {
    // The round's values are older than those that they are about to take.
    if (step === 'refresh') due.clear()
    asOneChange(() => all.forEach(reader => reader[step]()))
  }

  return { all, subscribe, together }
}

const byStore = /* @__PURE__ */ new WeakMap<object, Readers>()

export function readersOf(params: Params | undefined): Readers {
  const store = storeOf(params)
  const readers = byStore.get(store) ?? createReaders()
  byStore.set(store, readers)
  return readers
}
