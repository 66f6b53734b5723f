import { joinPairs, parsePairs } from '../query/pairs.js'

// The path, the query, the route of a hash such as `#/list?a=1`, and the rest of the hash.
const PARTS = /^([^?#]*)\??([^#]*)(?:#(?:(!?\/[^?]*|[^?=]*(?=\?))\??)?(.*))?$/s

/** An address with no pairs but those of some keys, in both its halves. The others may be secrets, such as a token. */
export function exposedUrl(address: string, isExposed: (key: string) => boolean): string {
  const [, path, search, route, fragment] = PARTS.exec(address)!
  const keep = (query = '') => joinPairs(parsePairs(query).filter(pair => isExposed(pair.key)))
  const withQuery = (start = '', query = '') => start + (query && '?' + query)
  const hash = route === undefined ? keep(fragment) : withQuery(route, keep(fragment))
  return withQuery(path, keep(search)) + (hash && '#' + hash)
}
