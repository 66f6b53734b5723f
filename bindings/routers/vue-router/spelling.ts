import { searchPart } from '../../../src/query/address.js'
import { keepSpelling } from '../adapter/queries.js'
import type { Route, VueRouter } from './types.js'

/** For a `beforeResolve` guard. `fullPath` is what the router then writes to the address bar. */
export function setAddress(router: VueRouter, to: Route, url: string): void {
  to.fullPath = url
  to.href = router.options.history.createHref(url)
}

/** Gives the keys that a navigation only carries over from an earlier query the bytes that they had there. */
export function restoreSpelling(router: VueRouter, to: Route, earlier: string): void {
  const { query, withQuery } = searchPart(to.fullPath)
  setAddress(router, to, withQuery(keepSpelling(earlier, query)))
}
