import { MAX_QUERY_LENGTH, parsePairs, rootOf, type Pair } from '../query/pairs.js'

/** One state of the query. */
export interface View {
  readonly query: string
  readonly pairs: readonly Pair[]
}

export const viewOf = (query: string, pairs = parsePairs(query)): View => ({ query, pairs })

export const isTooLong = (view: View): boolean => view.query.length > MAX_QUERY_LENGTH

/** Past the size limit every param reads as if it were missing. */
export const readablePairs = (view: View): readonly Pair[] => (isTooLong(view) ? [] : view.pairs)

/** The text under each root, less the pairs that a write left where they were, which are usually all but one. */
function textsByRoot(view: View, other: View): Map<string, string> {
  const texts = new Map<string, string>()
  const others = readablePairs(other)
  readablePairs(view).forEach((pair, index) => {
    if (pair !== others[index]) texts.set(rootOf(pair.key), `${texts.get(rootOf(pair.key)) ?? ''}&${pair.text}`)
  })
  return texts
}

export function forChangedRoots(before: View, after: View, visit: (root: string) => void): void {
  const old = textsByRoot(before, after)
  const next = textsByRoot(after, before)
  const compare = (_: string, root: string) => old.get(root) !== next.get(root) && visit(root)
  old.forEach(compare)
  next.forEach(compare)
}
