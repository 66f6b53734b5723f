import { TOO_LONG } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { guarded } from '../history/guarded.js'
import type { Pair } from '../query/pairs.js'
import { decodeText } from '../query/percent.js'
import type { Store } from './store.js'
import { isTooLong, pairsByKey, viewOf } from './view.js'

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

export const textsOf = (pairs: readonly Pair[] = []): string[] => pairs.map(pair => decodeText(pair.raw))

export function takeSnapshot(store: Store): Snapshot {
  const view = store.view()
  if (isTooLong(view)) store.raise?.([{ key: '', message: 'query' + TOO_LONG }])
  const readable = isTooLong(view) ? viewOf('') : view

  const entries = () => readable.pairs.map(({ key, raw }) => ({ key, value: decodeText(raw) }))
  const getAll = (key: string) => textsOf(pairsByKey(readable).get(key))
  return {
    get: key => getAll(key)[0],
    getAll,
    keys: () => [...pairsByKey(readable).keys()],
    values: entries,
    entries,
    toString: () => view.query,
  }
}

export function watchSnapshots(store: Store, callback: (snapshot: Snapshot) => void): () => void {
  let known: Snapshot | undefined
  function read(): Snapshot {
    const snapshot = takeSnapshot(store)
    return known && sameData(snapshot.entries(), known.entries()) ? known : (known = snapshot)
  }
  const stop = store.subscribers.add([], read, snapshot => callback(snapshot))
  store.subscribers.round(() => guarded(() => callback(known!)))
  return stop
}
