import { hasTag, isDate } from '../kinds.js'
import { refuse } from '../problems.js'
import { formatInstant, parseInstant } from './date.js'

/** How a value that JSON lacks travels in it, as `{ "$type": tag, "$value": … }`. */
export interface JsonType<T = unknown> {
  /** Whether a value that is about to be written has this type. */
  is(value: unknown): boolean
  /** Gives JSON, which may hold other registered types. */
  encode(value: T): unknown
  /** Takes whatever the URL holds, so check it. Throw to refuse it. */
  decode(json: unknown): T
}

const listOf = (json: unknown): unknown[] => (Array.isArray(json) ? json : refuse('a list'))

const entryOf = (json: unknown) =>
  listOf(json).length === 2 ? (json as [unknown, unknown]) : refuse('entries of a key and a value')

export const BUILT_IN_TYPES: Readonly<Record<string, JsonType>> = {
  Date: {
    is: isDate,
    encode: formatInstant,
    decode: json => parseInstant(typeof json === 'string' ? json : ''),
  },
  Map: {
    is: value => hasTag(value, 'Map'),
    encode: (map: Map<unknown, unknown>) => [...map],
    decode: json => new Map(listOf(json).map(entryOf)),
  },
  Set: {
    is: value => hasTag(value, 'Set'),
    encode: (set: Set<unknown>) => [...set],
    decode: json => new Set(listOf(json)),
  },
  bigint: {
    is: value => typeof value === 'bigint',
    encode: String,
    decode: json =>
      typeof json === 'string' && /^-?\d+$/.test(json) ? BigInt(json) : refuse('the digits of a bigint'),
  },
}
