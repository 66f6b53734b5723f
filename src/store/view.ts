import type { Param } from '../codecs/param.js'
import { joinPairs, rootOf, type Pair } from '../query/pairs.js'

/** One state of the query, indexed so that a param finds its pairs without looking at the others. */
export interface View {
  readonly query: string
  readonly pairs: readonly Pair[]
  readonly byRoot: ReadonlyMap<string, readonly Pair[]>
}

/** The keys that something reads or writes. */
export type Claim = Pick<Param, 'keys' | 'owns'>

export function viewOf(pairs: readonly Pair[], query = joinPairs(pairs)): View {
  const byRoot = new Map<string, Pair[]>()
  for (const pair of pairs) {
    const root = rootOf(pair.key)
    if (byRoot.has(root)) byRoot.get(root)!.push(pair)
    else byRoot.set(root, [pair])
  }
  return { query, pairs, byRoot }
}

/** Stands in a list of roots for all of them. No real root holds a bracket. */
export const EVERY_ROOT = '['

export const rootsOf = ({ keys }: Claim): string[] => (keys.length ? [...new Set(keys.map(rootOf))] : [EVERY_ROOT])

export const pairsOf = (view: View, claim: Claim): Pair[] =>
  rootsOf(claim)
    .flatMap(root => (root === EVERY_ROOT ? view.pairs : (view.byRoot.get(root) ?? [])))
    .filter(pair => claim.owns(pair.key))
