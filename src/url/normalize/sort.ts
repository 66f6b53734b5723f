import { rootOf, type Pair } from '../../query/pairs.js'

function byRoot(a: Pair, b: Pair): number {
  const [first, second] = [rootOf(a.key), rootOf(b.key)]
  return first === second ? 0 : first < second ? -1 : 1
}

/** By root alone, since the order of `a[][x]`, `a[][y]` and `a` among themselves is data. No locale has a say. */
export const sorted = (pairs: readonly Pair[]): Pair[] => [...pairs].sort(byRoot)
