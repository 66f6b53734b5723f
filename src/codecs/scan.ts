import { indexOrEnd, type RawPair } from '../query/pairs.js'
import { decodeText } from '../query/percent.js'
import { decodeWire } from './param.js'
import type { Plan } from './plan.js'
import type { Problem } from './problems.js'

/** Stands for the pairs of a param whose value is known already. */
export const DECODED: RawPair[] = []

/**
 * Sorts a query's pairs by the place of their params, in one pass. A scalar with a good first value, which is the usual
 * case, goes straight into `values`.
 */
export function scanQuery(plan: Plan, query: string, values: Record<string, unknown>): (RawPair[] | undefined)[] {
  const owned = new Array<RawPair[] | undefined>(plan.params.length)
  const problems: Problem[] = []
  // Each position is looked for again only once it lies behind, which keeps the scan linear.
  for (let start = 0, end, equals = -1, percent = -1, plus = -1; start < query.length; start = end + 1) {
    end = indexOrEnd(query, '&', start)
    if (equals < start) equals = indexOrEnd(query, '=', start)
    const owner = start < end && plan.ownerOf(query.slice(start, Math.min(equals, end)))
    if (!owner || owned[owner.place] === DECODED) continue

    const { key, place, scalar } = owner
    const raw = query.slice(equals + 1, end)
    if (scalar && !owned[place]) {
      if (percent < start) percent = indexOrEnd(query, '%', start)
      if (plus < start) plus = indexOrEnd(query, '+', start)
      const text = percent < end || plus < end ? decodeText(raw) : raw
      const value = decodeWire(scalar, text, problems)
      const mayBeBroken = percent < end && text.includes('\uFFFD')
      if (value != null && !problems.length && !mayBeBroken) {
        values[plan.params[place]!.key] = value
        owned[place] = DECODED
        continue
      }
    }
    const pair = { key, raw, text: query.slice(start, end) }
    if (owned[place]) owned[place].push(pair)
    else owned[place] = [pair]
  }
  return owned
}
