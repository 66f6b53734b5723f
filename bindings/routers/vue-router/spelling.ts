import { searchPart } from '../../../src/query/address.js'
import { keepSpelling } from '../adapter/queries.js'
import { setAddress } from './internals.js'
import type { Route, VueRouter } from './types.js'

/** Gives the keys that a navigation only carries over from an earlier query the bytes that they had there. */
export function restoreSpelling(router: VueRouter, to: Route, earlier: string): void {
  const { query, withQuery } = searchPart(to.fullPath)
  setAddress(router, to, withQuery(keepSpelling(earlier, query)))
}
