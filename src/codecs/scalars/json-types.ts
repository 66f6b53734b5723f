import { refuse } from '../problems.js'

/** How a value that JSON lacks travels in it, as `{ "$type": tag, "$value": … }`. */
export interface JsonType<T = unknown> {
  is(value: unknown): boolean
  /** Gives JSON, which may hold other registered types. */
  encode(value: T): unknown
  /** Takes whatever the URL holds, so check it. Throw to refuse it. */
  decode(json: unknown): T
}

const listOf = (json: unknown): unknown[] => (Array.isArray(json) ? json : refuse('a list'))

function checkDate(date: Date): Date {
  return Number.isNaN(date.getTime()) ? refuse('a valid Date') : date
}

export const BUILT_IN_TYPES: Readonly<Record<string, JsonType>> = {
  Date: {
    is: value => value instanceof Date,
    encode: (date: Date) => checkDate(date).toISOString(),
    // Without a zone, `Date` would read the text in the reader's own.
    decode: json =>
      checkDate(new Date(typeof json === 'string' && /T.*(Z|[+-]\d\d:\d\d)$/.test(json.slice(0, 40)) ? json : NaN)),
  },
  Map: {
    is: value => value instanceof Map,
    encode: (map: Map<unknown, unknown>) => [...map],
    decode: json => new Map(listOf(json).map(listOf) as [unknown, unknown][]),
  },
  Set: {
    is: value => value instanceof Set,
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
