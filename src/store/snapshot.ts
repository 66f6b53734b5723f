import { tooLong } from '../codecs/param.js'
import { sameData } from '../codecs/same-data.js'
import { guarded } from '../history/guarded.js'
import { decodeText } from '../query/percent.js'
import type { Store } from './store.js'
import { EVERY_ROOT, pairsOf, type View } from './view.js'

/** All the params at one moment, as decoded text. */
export interface Snapshot {
  /** The first value of a key. */
  get(key: string): string | undefined
  getAll(key: string): string[]
  /** Each key once, in the URL's order. */
  keys(): string[]
  /** Every pair, in the URL's order. */
  values(): { key: string; value: string }[]
  /** The same as `values`. */
  entries(): { key: string; value: string }[]
  /** The query, still encoded, with no `?`. */
  toString(): string
}

/** The decoded values of one key. */
export const textsOf = (view: View, key: string): string[] =>
  pairsOf(view, { keys: [key], owns: other => other === key }).map(pair => decodeText(pair.raw))

export function takeSnapshot(store: Store): Snapshot {
  const view = store.view()
  if (view.tooLong) store.raise({ key: '', message: tooLong('query') })
  const pairs = view.tooLong ? [] : view.pairs

  const entries = () => pairs.map(({ key, raw }) => ({ key, value: decodeText(raw) }))
  const getAll = (key: string) => (view.tooLong ? [] : textsOf(view, key))
  return {
    get: key => getAll(key)[0],
    getAll,
    keys: () => [...new Set(pairs.map(pair => pair.key))],
    values: entries,
    entries,
    toString: () => view.query,
  }
}

export function watchSnapshots(store: Store, callback: (snapshot: Snapshot) => void): () => void {
  const first = takeSnapshot(store)
  let known = first.entries()
  const stop = store.subscribe([EVERY_ROOT], () => {
    const old = known
    const snapshot = takeSnapshot(store)
    known = snapshot.entries()
    return sameData(known, old) ? undefined : () => callback(snapshot)
  })
  store.subscribers.round(() => guarded(() => callback(first)))
  return stop
}
