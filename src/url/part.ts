import { fragmentPart, hashPart, searchPart, type UrlPart } from '../query/address.js'

/** Says where in a URL the params live. */
export interface LinkOptions {
  /** `'search'` is `?a=1` and the default, `'hash'` is `#/route?a=1`, and `'fragment'` is `#a=1`: as the sources. */
  part?: 'search' | 'hash' | 'fragment'
}

export function partNamed(name: NonNullable<LinkOptions['part']>): UrlPart {
  const parts = { search: searchPart, hash: hashPart, fragment: fragmentPart }
  if (!Object.hasOwn(parts, name)) throw new TypeError(`There is no part ${name}; use search, hash or fragment`)
  return parts[name]
}
