import { indexOrEnd, parsePair, type RawPair } from '../query/pairs.js'
import { decodeEscapes, withSpaces } from '../query/percent.js'
import { decodeWire } from './param.js'
import type { Plan } from './plan.js'
import type { Problem } from './problems.js'

/** A param's pairs, or, if its one pair is decoded already, where that pair starts. */
export type Found = RawPair[] | number | undefined

const pairAt = (query: string, start: number) => parsePair(query.slice(start, indexOrEnd(query, '&', start)))

/**
 * Sorts a query's pairs by the place of their params, in one pass. A single value in one good pair, which is the usual
 * case, goes straight into `values`.
 */
export function scanQuery(plan: Plan, query: string, values: Record<string, unknown>): Found[] {
  const found = new Array<Found>(plan.params.length)
  const problems: Problem[] = []
  // Each position is looked for again only once it lies behind, which keeps the scan linear.
  for (let start = 0, end, equals = -1, percent = -1, plus = -1; start < query.length; start = end + 1) {
    end = indexOrEnd(query, '&', start)
    if (equals < start) equals = indexOrEnd(query, '=', start)
    const owner = start < end && plan.ownerOf(query.slice(start, Math.min(equals, end)))
    if (!owner) continue

    const { key, place, scalar } = owner
    const earlier = found[place]
    const raw = query.slice(equals + 1, end)
    if (scalar && raw && earlier === undefined) {
      if (percent < start) percent = indexOrEnd(query, '%', start)
      if (plus < start) plus = indexOrEnd(query, '+', start)
      const spaced = plus < end ? withSpaces(raw) : raw
      const text = percent < end ? decodeEscapes(spaced) : spaced
      const value = decodeWire(scalar, text, problems)
      const mayBeBroken = percent < end && text.includes('\uFFFD')
      if (value != null && !problems.length && !mayBeBroken) {
        values[plan.params[place]!.key] = value
        found[place] = start
        continue
      }
    }

    const pair = { key, raw, text: query.slice(start, end) }
    if (earlier === undefined) found[place] = [pair]
    else if (typeof earlier === 'number') found[place] = [pairAt(query, earlier), pair]
    else earlier.push(pair)
  }
  return found
}
