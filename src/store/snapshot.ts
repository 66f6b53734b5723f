import { TOO_LONG } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { guarded } from '../history/guarded.js'
import { groupBy } from '../query/group-by.js'
import type { Pair } from '../query/pairs.js'
import { decodeText } from '../query/percent.js'
import type { Store } from './store.js'
import { isTooLong, readablePairs } from './view.js'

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

export function takeSnapshot(store: Store): Snapshot {
  const view = store.view()
  if (isTooLong(view)) store.raise?.({ key: '', message: 'query' + TOO_LONG })
  const pairs = readablePairs(view)
  let groups: Map<string, Pair[]> | undefined
  const byKey = () => (groups ??= groupBy(pairs, pair => pair.key))

  const entries = () => pairs.map(({ key, raw }) => ({ key, value: decodeText(raw) }))
  const getAll = (key: string) => (byKey().get(key) ?? []).map(pair => decodeText(pair.raw))
  return {
    get: key => getAll(key)[0],
    getAll,
    keys: () => [...byKey().keys()],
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
