import { asCodec, definitionOf, type Codec, type CodecOptions } from '../../codecs/codec.js'
import { bigint } from '../../codecs/scalars/bigint.js'
import { boolean } from '../../codecs/scalars/boolean.js'
import { bytes, type BytesOptions } from '../../codecs/scalars/bytes.js'
import { date, dateTime, formatInstant, parseInstant } from '../../codecs/scalars/date.js'
import { json } from '../../codecs/scalars/json.js'
import { localDate } from '../../codecs/scalars/local-date.js'
import { integer, number } from '../../codecs/scalars/number.js'
import { isBlank, scalar, type ScalarKind } from '../../codecs/scalars/scalar.js'
import { string } from '../../codecs/scalars/string.js'
import { timestamp } from '../../codecs/scalars/timestamp.js'
import { listOf, textOf, withoutUndefined, type Fields } from '../document.js'
import { typeOf, type Shape } from '../shapes/shape.js'

/** The JavaScript types for the two formats that have a choice of them. */
export interface FormatOptions {
  /** The type of a `date-time`. `'Date'` unless given; `'string'` is what openapi-typescript declares. */
  dateTime?: 'Date' | 'string'
  /** The type of an `int64`. `'number'` unless given, and an integer past 2^53 is then an issue. */
  int64?: 'number' | 'bigint'
}

export interface Context extends FormatOptions {
  /** Whether the param has `allowEmptyValue`. */
  allowsEmpty?: boolean
  report(reason: string): void
}

/** The context of a part of a value. `place` is such as `[name]`. */
export const within = (context: Context, place: string): Context => ({
  ...context,
  report: reason => context.report(`${place}${reason.startsWith('[') ? '' : ': '}${reason}`),
})

const RANGE = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'] as const
const UUID = '^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$'
const RFC_3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/

/** Text that is RFC 3339 already keeps its zone and its precision. */
function instantText(value: unknown): string {
  if (typeof value !== 'string') return formatInstant(value)
  const instant = parseInstant(value)
  return RFC_3339.test(value) ? value : formatInstant(instant)
}

const INSTANT_TEXT: ScalarKind<CodecOptions<string> & Pick<Shape, 'format'>> = {
  type: 'string',
  decode: text => (isBlank(text) ? undefined : instantText(text)),
  encode: instantText,
}

function patternOf({ pattern, format, hints = {} }: Shape): string | RegExp | undefined {
  const source = textOf(hints.pattern)
  const flags = textOf(hints.flags)
  if (source !== undefined) return flags === undefined ? source : new RegExp(source, flags)
  return pattern ?? (format === 'uuid' ? UUID : undefined)
}

function stringCodec(shape: Shape, context: Context): Codec<unknown> {
  const { format, minLength, maxLength } = shape
  if (format === 'date' && !shape.enum) return date()
  if (format === 'date-time' && !shape.enum) {
    return context.dateTime === 'string' ? scalar(INSTANT_TEXT, { format }) : dateTime()
  }
  const pattern = patternOf(shape)
  return string(withoutUndefined({ enum: shape.enum?.map(String), pattern, minLength, maxLength, format }))
}

function numberOptions(shape: Shape): object {
  const options: Shape = Object.fromEntries(RANGE.map(keyword => [keyword, shape[keyword]]))
  if (shape.format === 'int32') {
    options.minimum = Math.max(shape.minimum ?? -Infinity, -(2 ** 31))
    options.maximum = Math.min(shape.maximum ?? Infinity, 2 ** 31 - 1)
  }
  return withoutUndefined({ ...options, enum: shape.enum?.map(Number).filter(Number.isFinite) })
}

const bigintOf = (value: unknown) => (/^-?\d+$/.test(String(value)) ? BigInt(String(value)) : undefined)

function bigintOptions(shape: Shape): object {
  const exact: Fields = { ...shape, ...shape.hints }
  // A bigint can be compared with a fraction, though not divided by one.
  const limitOf = (keyword: (typeof RANGE)[number]) =>
    bigintOf(exact[keyword]) ?? (keyword === 'multipleOf' ? undefined : shape[keyword])
  const limits = Object.fromEntries(RANGE.map(keyword => [keyword, limitOf(keyword)]))
  const members = exact.enum ? listOf(exact.enum).flatMap(member => bigintOf(member) ?? []) : undefined
  return withoutUndefined({ ...limits, enum: members })
}

/** The codec for a single value, with its limits alone, if the shape has such a type. */
export function scalarCodec(shape: Shape, context: Context): Codec<unknown> | undefined {
  const { type, encoding, length, types, unit } = shape.hints ?? {}
  if (type === 'bigint') return bigint(bigintOptions(shape))
  if (type === 'bytes') return bytes(withoutUndefined({ encoding, length }) as BytesOptions)
  if (type === 'localDate') return localDate()
  if (type === 'timestamp') return timestamp(unit === 's' || unit === 'ms' ? { unit } : {})
  if (type === 'json') return json(types === false ? { types } : {})
  switch (typeOf(shape)) {
    case 'string':
      return stringCodec(shape, context)
    case 'integer':
      return shape.format === 'int64' && context.int64 === 'bigint'
        ? bigint(bigintOptions(shape))
        : integer(numberOptions(shape))
    case 'number':
      return number(numberOptions(shape))
    case 'boolean':
      return boolean({ blank: context.allowsEmpty || shape.hints?.blank === true || 'unset' })
  }
}

/** The same codec with further options. */
export function withOptions(codec: Codec<unknown>, options: CodecOptions<unknown>): Codec<unknown> {
  const definition = definitionOf(codec)
  return asCodec({ ...definition, options: { ...definition.options, ...withoutUndefined(options) } })
}
