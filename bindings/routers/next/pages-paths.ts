import type { UpdateMode } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'
import type { ChangeOptions, PagesRouterInternals } from './internals.js'

type Navigate = (url: string, as: string, options: ChangeOptions) => Promise<boolean>

/** What the adapter uses of the Pages Router. */
export interface PagesRouter extends Record<UpdateMode, Navigate>, PagesRouterInternals {
  readonly pathname: string
  readonly asPath: string
  readonly query: Record<string, string | string[]>
  readonly isReady: boolean
  readonly events: { on(type: 'beforeHistoryChange', listener: (as: string) => void): void }
}

/** The page's own path with all of `router.query`, and the path to show. They differ for dynamic routes and rewrites. */
export function pathsFor(router: PagesRouter, query: string): [url: string, as: string] {
  const { route, query: shown } = searchPart(router.asPath)
  const inAddress = new URLSearchParams(shown)
  const search = new URLSearchParams(query)
  for (const [key, values] of Object.entries(router.query)) {
    if (inAddress.has(key) || search.has(key)) continue
    for (const value of [values].flat()) search.append(key, value)
  }
  return [`${router.pathname}?${search}`, searchPart(route + location.hash).withQuery(query)]
}

/** The router's spelling of an entry's address loses what a list's commas mean. This gives it the address bar's. */
export function spelledAsInAddressBar(as: string): string {
  const { query, withQuery } = searchPart(as)
  const readsTheSame = String(new URLSearchParams(query)) === String(new URLSearchParams(location.search))
  return readsTheSame ? withQuery(location.search.slice(1)) : as
}
