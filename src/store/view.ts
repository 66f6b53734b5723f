import type { Param } from '../codecs/param.js'
import { joinPairs, MAX_QUERY_LENGTH, parsePairs, rootOf, type Pair } from '../query/pairs.js'

/** One state of the query. */
export interface View {
  readonly query: string
  readonly pairs: readonly Pair[]
  readonly tooLong: boolean
  /** The part of the query under each root, so that a param finds its pairs and its changes without the others'. */
  readonly parts: ReadonlyMap<string, string>
}

/** The keys that something reads or writes. */
export type Claim = Pick<Param, 'keys' | 'owns'>

/** The root whose part is the whole query. No real one holds a bracket. */
export const EVERY_ROOT = '['

export function viewOf(pairs: readonly Pair[], query = joinPairs(pairs)): View {
  const parts = new Map([[EVERY_ROOT, query]])
  for (const { key, text } of pairs) {
    const root = rootOf(key)
    parts.set(root, parts.has(root) ? parts.get(root) + '&' + text : text)
  }
  return { query, pairs, parts, tooLong: query.length > MAX_QUERY_LENGTH }
}

export const rootsOf = ({ keys }: Claim): string[] => (keys.length ? [...new Set(keys.map(rootOf))] : [EVERY_ROOT])

export const pairsOf = (view: View, claim: Claim): Pair[] =>
  parsePairs(
    rootsOf(claim)
      .map(root => view.parts.get(root))
      .join('&'),
  ).filter(pair => claim.owns(pair.key))
