import { inherit } from '../store/options.js'
import type { Keeper, Store } from '../store/store.js'
import { viewOf, withEdits, type View } from '../store/view.js'
import { stepOfCurrentEntry } from '../store/visit.js'
import { originOf, type Origin } from './origin.js'
import { pairsOf } from './reading.js'
import type { Handle } from './types.js'

interface KeeperOfHandles extends Keeper {
  readonly kept: Set<{ readonly origin: Origin }>
}

function createKeeper(store: Store): KeeperOfHandles {
  const kept: KeeperOfHandles['kept'] = new Set()
  /** Marks the writes that carry a param. They add no entry. */
  const step = stepOfCurrentEntry()

  /** The kept params that one query has and the next lacks. */
  function lost(from: View, to: View) {
    if (from.isTooLong || to.isTooLong) return []
    return [...kept].flatMap(({ origin }) => {
      const lacking = origin.shape.params.filter(param => !pairsOf(param, to).length)
      return lacking.map(param => ({ origin, pairs: pairsOf(param, from) })).filter(({ pairs }) => pairs.length)
    })
  }

  return {
    kept,
    carry(from, to) {
      for (const { origin, pairs } of lost(from, to)) {
        const revalidate = inherit(origin.options, store.settings).revalidate ? 'always' : undefined
        const keys = pairs.map(pair => pair.key)
        void store.writes.add({ keys, pairs, step, push: false, revalidate, dueAt: 0, round: 0 })
      }
      // Later, since this may be part of a render, or of the router's own navigation.
      void Promise.resolve().then(() => store.update(store.writes.send))
    },
    withCarried: shown =>
      withEdits(shown, new Map([...store.writes.pending].filter(([, write]) => write.step === step))),
    foresee(query) {
      const next = viewOf(query)
      const edits = lost(store.view(), next).flatMap(edit => edit.pairs.map(pair => [pair.key, edit] as const))
      return withEdits(next, new Map(edits)).query
    },
  }
}

/**
 * Carries a handle's params, such as a language, to each new route whose link lacks them. That adds no history entry,
 * and Back and Forward show what their entry has. Returns the function that stops it.
 */
export function keepAcrossRoutes<Value, Input>(handle: Handle<Value, Input>): () => void {
  const origin = originOf(handle)
  const { store } = origin
  store.keeper ??= createKeeper(store)
  const { kept } = store.keeper as KeeperOfHandles
  // A subscriber keeps the store listening to its source.
  const stop = handle.onChange(() => {})
  const entry = { origin }
  kept.add(entry)
  return () => {
    kept.delete(entry)
    stop()
  }
}
