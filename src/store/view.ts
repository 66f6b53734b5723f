import { MAX_QUERY_LENGTH, parsePairs, rootOf, type Pair } from '../query/pairs.js'

/** One state of the query. */
export interface View {
  readonly query: string
  readonly pairs: readonly Pair[]
  /** For each root, text that differs whenever its pairs do. */
  readonly parts: ReadonlyMap<string, string>
}

/** The root whose part is the whole query. No real one holds a bracket. */
export const EVERY_ROOT = '['

export const isTooLong = (view: View): boolean => view.query.length > MAX_QUERY_LENGTH

export function viewOf(query: string, pairs = parsePairs(query)): View {
  const parts = new Map([[EVERY_ROOT, query]])
  const view = { query, pairs, parts }
  // Past the size limit every param falls back to its default, as if it were missing.
  if (!isTooLong(view)) {
    for (const { key, text } of pairs) {
      const root = rootOf(key)
      parts.set(root, (parts.get(root) ?? '') + '&' + text)
    }
  }
  return view
}
