import { searchPart } from '../query/address.js'
import { encodeText } from '../query/percent.js'

/** A query string, a URL as a string or an object, `URLSearchParams`, a request, or a framework's record of strings. */
export type QueryInput = string | URL | URLSearchParams | { readonly url?: string } | Readonly<Record<string, unknown>>

const LOOKS_LIKE_URL = /^(?:[/#]|[a-z][a-z\d+.-]*:\/\/|[^=&?]*\?)/i

/** The query in any of the inputs, with no `?`. */
export function queryOf(input: QueryInput): string {
  if (typeof input === 'string') return LOOKS_LIKE_URL.test(input) ? searchPart(input).query : input
  if (typeof input !== 'object' || !input) return ''
  // By their members and not by `instanceof`, which fails across frames and polyfills.
  const { url, href, headers, getAll, then } = input as Record<string, unknown>
  if (typeof then === 'function') throw new TypeError('Expected a query, found a promise; await it first')
  if (typeof getAll === 'function') return keepingCommas(String(input))
  if (!isRecord(input)) {
    if (typeof href === 'string') return searchPart(href).query
    if (typeof url === 'string' && headers) return searchPart(url).query
  }
  return keepingCommas(
    Object.entries(input)
      .flatMap(([key, value]) => pairsOf(encodeText(key), value))
      .join('&'),
  )
}

/** Some frameworks build their records on an empty prototype of their own. */
function isRecord(input: object): boolean {
  const prototype = Object.getPrototypeOf(input) as object | null
  return !prototype || prototype === Object.prototype || !('constructor' in prototype)
}

/** Decoded input no longer tells `,` from `%2C`. Separators are far more common, so every comma counts as one. */
const keepingCommas = (query: string) => query.replaceAll('%2C', ',')

// One level past the limit on nesting, so that the codec sees that the input went too deep.
const MAX_RECORD_DEPTH = 33

function pairsOf(key: string, value: unknown, depth = 0): string[] {
  if (value == null) return []
  if (typeof value !== 'object') return [`${key}=${encodeText(String(value))}`]
  if (depth >= MAX_RECORD_DEPTH) return [`${key}=`]
  const repeatsKey = Array.isArray(value) && value.every(item => typeof item !== 'object' || !item)
  return Object.entries(value).flatMap(([inner, item]) =>
    pairsOf(repeatsKey ? key : `${key}[${encodeText(inner)}]`, item, depth + 1),
  )
}
