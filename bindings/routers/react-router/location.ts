import type { Target } from '../adapter/driver.js'

export interface Location {
  pathname: string
  search: string
  hash: string
  state: unknown
  key: string
  mask?: { pathname: string; search: string; hash: string }
}

export const searchOf = (query: string): string => query && '?' + query

/** The route is the path without the basename, as `useLocation` gives it and `navigate` takes it. */
export function targetOf({ pathname, search }: Location, basename = '/'): Target {
  const base = basename.replace(/\/$/, '').toLowerCase()
  const inside = `${pathname.toLowerCase()}/`.startsWith(`${base}/`)
  return { route: inside ? pathname.slice(base.length) || '/' : pathname, query: search.slice(1) }
}
