import { parseParam, QueryParams } from 'liveparams/openapi'
import { attempt } from '../common/attempt.js'
import { formatOf, type Picks } from './picks.js'
import { shapes } from './shapes.js'

export const NAME = 'color'

export const codecOf = (picks: Picks) => shapes[picks.shape].codec(formatOf(picks))

/** A value as it stands in a URL, in the picked style. */
export function toText(picks: Picks, value: unknown): string {
  const query = new QueryParams()
  if (value !== undefined) query.append(NAME, value, formatOf(picks))
  return String(query)
}

/** Throws a `ParamError` that names what was expected. */
export const fromText = (picks: Picks, text: string): unknown =>
  text ? parseParam(NAME, text, codecOf(picks)) : undefined

/** Why the style cannot hold the shape, if it cannot. */
export const misfitOf = (picks: Picks): string | undefined =>
  attempt(() => toText(picks, shapes[picks.shape].sample)).error

/** The same picks or, where they do not go together, the style that holds anything. */
export const fitting = (picks: Picks): Picks => (misfitOf(picks) ? { ...picks, style: 'brackets' } : picks)
