import { groupBy } from '../query/group-by.js'
import { MAX_QUERY_LENGTH, parsePairs, rootOf, type Pair } from '../query/pairs.js'

/** One state of the query. */
export interface View {
  readonly query: string
  readonly pairs: readonly Pair[]
}

export const viewOf = (query: string, pairs = parsePairs(query)): View => ({ query, pairs })

export const isTooLong = (view: View): boolean => view.query.length > MAX_QUERY_LENGTH

/** The text under each root, less the pairs that a write left where they were, which are usually all but one. */
function textsByRoot(pairs: readonly Pair[], others: readonly Pair[]): Map<string, string> {
  const texts = new Map<string, string>()
  pairs.forEach((pair, index) => {
    if (pair !== others[index]) texts.set(rootOf(pair.key), `${texts.get(rootOf(pair.key)) ?? ''}&${pair.text}`)
  })
  return texts
}

export function forChangedRoots(before: View, after: View, visit: (root: string) => void): void {
  // Past the size limit every param falls back to its default, whether its own text changed or not.
  if (isTooLong(before) !== isTooLong(after)) {
    return before.pairs.concat(after.pairs).forEach(pair => visit(rootOf(pair.key)))
  }
  const old = textsByRoot(before.pairs, after.pairs)
  const next = textsByRoot(after.pairs, before.pairs)
  const compare = (_: string, root: string) => old.get(root) !== next.get(root) && visit(root)
  old.forEach(compare)
  next.forEach(compare)
}

const groups = /* @__PURE__ */ new WeakMap<View, Map<string, Pair[]>>()

/** Made once for each view, so that many untyped reads and writes stay linear. */
export function pairsByKey(view: View): ReadonlyMap<string, readonly Pair[]> {
  const byKey = groups.get(view) ?? groupBy(view.pairs, pair => pair.key)
  groups.set(view, byKey)
  return byKey
}
