import { applyEdits, type Edit } from '../../../src/query/edit.js'
import { groupBy } from '../../../src/query/group-by.js'
import { isBare, joinPairs, parsePairs, type Pair } from '../../../src/query/pairs.js'
import { decodeText } from '../../../src/query/percent.js'

const pairsByKey = (query: string) => groupBy(parsePairs(query), pair => pair.key)

/** What a router sees in one key's pairs. */
const decoded = (pairs: readonly Pair[]) => JSON.stringify(pairs.map(({ raw }) => decodeText(raw)))

/** What a codec may see in them: to it `,` and `%2C` differ, and so do `debug` and `debug=`. */
const meaning = (pairs: readonly Pair[] = []) =>
  JSON.stringify(pairs.map(pair => (isBare(pair) ? [] : pair.raw.split(',').map(decodeText))))

/** The keys that read differently in two queries, with their pairs in the second. */
export function changesBetween(before: string, after: string): Map<string, Edit> {
  const old = pairsByKey(before)
  const next = pairsByKey(after)
  const keys = [...old.keys(), ...next.keys()].filter(key => meaning(old.get(key)) !== meaning(next.get(key)))
  return new Map(keys.map(key => [key, { pairs: next.get(key) ?? [] }]))
}

export const withChanges = (query: string, changes: Map<string, Edit>): string =>
  changes.size ? joinPairs(applyEdits(parsePairs(query), changes)) : query

export const showsChanges = (query: string, changes: Map<string, Edit>): boolean =>
  !changesBetween(query, withChanges(query, changes)).size

/**
 * A router that merges a query decodes all of it and encodes it again, which confuses a list's commas with those in its
 * items. This gives their old text back to the keys that the router only meant to carry over.
 */
export function keepSpelling(before: string, after: string, reserialize = (query: string) => query): string {
  const next = pairsByKey(after)
  const carriedOver = [...changesBetween(after, before)].filter(([key, old]) => {
    const pairs = next.get(key)
    return pairs && decoded(pairs) === decoded(parsePairs(reserialize(joinPairs(old.pairs))))
  })
  return withChanges(after, new Map(carriedOver))
}
