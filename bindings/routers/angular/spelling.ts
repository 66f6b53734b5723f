import type { Location } from '@angular/common'
import type { Router } from '@angular/router'
import { searchPart } from '../../../src/query/address.js'
import { keepSpelling } from '../adapter/queries.js'
import { interceptAddresses } from './internals.js'

/** A URL as the router writes it, which is after it has decoded the query and encoded it again. */
export const reserialize = (router: Router, url: string): string => router.serializeUrl(router.parseUrl(url))

/** Gives the router's URL the text of the first of these queries that it stands for, if any. */
export function respell(router: Router, url: string, candidates: string[]): string | undefined {
  const { query, withQuery } = searchPart(url)
  const original = candidates.find(candidate => searchPart(reserialize(router, `/?${candidate}`)).query === query)
  return original === undefined ? undefined : withQuery(original)
}

/**
 * The router writes its own spelling to the address bar after every navigation, the first and Back included, and to it
 * `a,b` and `a%2Cb` are the same. This puts back the text of a known query, or of the keys that a merge kept.
 */
export function spellAddresses(
  router: Router,
  location: Location,
  known: () => { shown: string; all: string[] },
): void {
  interceptAddresses(location, url => {
    const { shown, all } = known()
    const { query, withQuery } = searchPart(url)
    return respell(router, url, all) ?? withQuery(keepSpelling(shown, query))
  })
}
