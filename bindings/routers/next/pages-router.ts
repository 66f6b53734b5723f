import type { UpdateMode } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'

/** The router keeps these in the history entry, and uses them again on Back and Forward. */
export interface ChangeOptions {
  shallow?: boolean
  scroll?: boolean
  /** Ours: tells which run of `getServerSideProps` a shallow entry was shown with. */
  liveparamsProps?: number
}

type Navigate = (url: string, as: string, options: ChangeOptions) => Promise<boolean>

/** What the adapter uses of the Pages Router. */
export interface PagesRouter extends Record<UpdateMode, Navigate> {
  readonly pathname: string
  readonly asPath: string
  readonly query: Record<string, string | string[]>
  readonly isReady: boolean
  /** Every navigation goes through this. The router's events come too late for a write in the same handler. */
  change(method: 'pushState' | 'replaceState', url: string, as: string, options: ChangeOptions): Promise<boolean>
  onlyAHashChange(as: string): boolean
}

export const PAGES_ROUTER_MEMBERS = ['push', 'replace', 'change', 'onlyAHashChange']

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
