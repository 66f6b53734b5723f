import { searchPart } from '../query/address.js'
import { MAX_QUERY_LENGTH } from '../query/pairs.js'
import { encodeText } from '../query/percent.js'
import { isDate, isPlainObject } from './kinds.js'
import { MAX_DEPTH } from './styles/shape.js'

/**
 * A query string, a URL as a string or an object, a request, `URLSearchParams` or `FormData`, or a framework's record
 * of strings.
 */
export type QueryInput =
  | string
  | { readonly href: string }
  | { readonly url?: string | undefined }
  | Iterable<readonly [string, unknown]>
  | Readonly<Record<string, unknown>>

const LOOKS_LIKE_URL = /^(?:[/#]|[a-z][a-z\d+.-]*:\/\/|[^=&?]*\?)/i

/** The query in any of the inputs, with no `?`. `spell` gives the text for a key that has been decoded. */
export function queryOf(input: QueryInput, spell = encodeText): string {
  if (typeof input === 'string') return LOOKS_LIKE_URL.test(input) ? searchPart(input).query : input
  if (typeof input !== 'object' || !input) return ''
  // A plain object is always a record, so that a param called `url` or `href` is not taken for the address.
  if (isPlainObject(input)) return joinDecoded(Object.entries(input), spell)
  // By their members and not by `instanceof`, which fails across frames and polyfills.
  const { href, url, then } = input as { href?: unknown; url?: unknown; then?: unknown }
  if (typeof then === 'function') throw new TypeError('Expected a query, found a promise; await it first')
  const address = href ?? url
  if (typeof address === 'string') return searchPart(address).query
  return joinDecoded(Symbol.iterator in input ? input : Object.entries(input), spell)
}

/** Turns what a framework has decoded, and perhaps nested, back into a query. */
function joinDecoded(entries: Iterable<readonly [string, unknown]>, spell: (key: string) => string): string {
  let query = ''

  function add(key: string, value: unknown, depth: number) {
    // Past either limit it is enough that the reader sees it passed.
    if (value === undefined || query.length > MAX_QUERY_LENGTH) return
    if (value === null && key) {
      // This is how vue-router and query-string give a bare `?debug`.
      query += `${query && '&'}${key}`
    } else if (typeof value !== 'object' || !value || isDate(value) || depth > MAX_DEPTH) {
      // Decoded text no longer tells `,` from `%2C`. Separators are far more common, so every comma counts as one.
      query += `${query && '&'}${key}=${encodeText(textOf(value)).replaceAll('%2C', ',')}`
    } else if (Array.isArray(value) && value.every(item => !isPlainObject(item) && !Array.isArray(item))) {
      for (const item of value.length ? value : ['']) add(key, item, depth)
    } else {
      for (const [inner, item] of Object.entries(value)) add(`${key}[${encodeText(inner)}]`, item, depth + 1)
    }
  }

  for (const [key, value] of entries) add(spell(key), value, 0)
  return query
}

const textOf = (value: unknown) => String(isDate(value) ? value.toJSON() : typeof value === 'object' ? '' : value)
