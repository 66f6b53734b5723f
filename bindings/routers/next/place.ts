import { searchPart } from '../../../src/query/address.js'
import type { Place } from '../adapter/driver.js'

/** The place in the address bar. Its route has the base path and the locale in it. */
export function placeInAddressBar(arrival?: Pick<Place, 'newEntry' | 'traversed'>): Place {
  const { query, route, withQuery } = searchPart(location.pathname + location.search + location.hash)
  return { ...arrival, id: {}, route, query, href: withQuery }
}

/** Next.js adds or removes a last slash by itself. */
export const isSamePath = (one: string, other: string): boolean => one.replace(/\/$/, '') === other.replace(/\/$/, '')
