import type { Place, Target } from '../adapter/driver.js'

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

/** A change of spelling in the address bar is no navigation, and nor is a `popstate` that leads to the same entry. */
export const idOf = ({ key, pathname, search, hash }: Location): string =>
  [key, pathname, new URLSearchParams(search), hash].join()

/** Gives a function from a location to its place. The action that first led to a location counts while it lasts. */
export function trackPlace(history: { createHref(location: Location): string }, basename?: string) {
  let place: Place | undefined
  let seen: Location | undefined
  return function placeAt(location: Location, action: string, wasAnnounced?: boolean): Place {
    // Every read of a param comes here, and a data router gives the same object each time.
    const id = location === seen ? place?.id : idOf(location)
    seen = location
    if (place && id === place.id) return place
    place = {
      ...targetOf(location, basename),
      id,
      newEntry: !/replace/i.test(action) && !wasAnnounced,
      traversed: action === 'POP',
      href: query => history.createHref({ ...location, search: searchOf(query) }),
    }
    return place
  }
}
