import type { Location } from '@angular/common'
import type { Router, UrlTree } from '@angular/router'
import { searchPart } from '../../../src/query/address.js'

const queries = /* @__PURE__ */ new WeakMap<UrlTree, string>()

/** Until its first navigation the router says `/`, and the address bar knows better. */
export const urlOf = (router: Router, location: Location): string =>
  router.navigated ? router.url : location.path(true)

/** The router's page with the query of a handle's `href`, which has the base path or the hash strategy's `#` before it. */
export function treeFor(router: Router, location: Location, address: string): UrlTree {
  const { query } = searchPart(address.replace(/^#/, ''))
  const tree = router.parseUrl(searchPart(urlOf(router, location)).withQuery(query))
  queries.set(tree, query)
  return tree
}

/** The text that a link was made from. Its tree cannot tell `a,b` from `a%2Cb`. */
export const queryOfLink = (tree: UrlTree): string | undefined => queries.get(tree)
