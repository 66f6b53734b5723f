import { draft } from '../store/draft.js'
import { originOf } from './origin.js'

/** A value that a handle had on a route. */
interface Earlier {
  readonly handle: object
  readonly value: unknown
  readonly route: string
}

/** The query of a handle's store with earlier values of this route put back, if any differs. It writes nothing. */
export function queryWith(reader: object, earlier: Iterable<Earlier>): string | undefined {
  const { store } = originOf(reader)
  const view = store.view()
  const changes = [...earlier].flatMap(({ handle, value, route }) => {
    const { shape, store: own } = originOf(handle)
    try {
      return own === store && route === store.place().route ? shape.changes(shape.read(view), value) : []
    } catch {
      // A default may lie outside its codec's limits.
      return []
    }
  })
  const { query } = draft(store, changes).view
  return query === view.query ? undefined : query
}
