import { TOO_LONG } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import type { TypedStore } from '../handles/store-of.js'
import { decodeText } from '../query/percent.js'
import { textsOf, viewOf, type View } from '../store/view.js'
import { watchValue } from '../store/watch.js'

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

export function takeSnapshot(store: TypedStore, view = store.view()): Snapshot {
  if (view.isTooLong) store.raise?.([{ key: '', message: 'query' + TOO_LONG }])
  const { pairs, byKey } = view.isTooLong ? viewOf('') : view

  const entries = () => pairs().map(({ key, raw }) => ({ key, value: decodeText(raw) }))
  const getAll = (key: string) => textsOf(byKey().get(key))
  return {
    get: key => getAll(key)[0],
    getAll,
    keys: () => [...byKey().keys()],
    values: entries,
    entries,
    toString: () => view.query,
  }
}

export function watchSnapshots(store: TypedStore, callback: (snapshot: Snapshot) => void): () => void {
  let lastView: View = store.view()
  let known = takeSnapshot(store, lastView)

  /** Gives the same snapshot until a key or a value changes. */
  function read(): Snapshot {
    const view = store.view()
    if (view === lastView) return known
    lastView = view
    const snapshot = takeSnapshot(store, view)
    if (!sameData(snapshot.entries(), known.entries())) known = snapshot
    return known
  }

  return watchValue(store, [], read, callback)
}
