import { definitionOf, type CodecDefinition } from '../codecs/codec.js'
import { isPlainObject } from '../codecs/kinds.js'
import { decodeWire } from '../codecs/param.js'
import { errorFor, type Problem } from '../codecs/problems.js'
import { json } from '../codecs/scalars/json.js'
import { mapValues } from './shapes/shape.js'

// In JSON, a value that JSON has no type for is the text that it has in a URL.

const AS_TEXT = ['bigint', 'dateTime', 'localDate', 'bytes', 'custom']

/** Converts the items or properties of a value that has its codec's shape. Any other value gives `undefined`. */
function mapParts(
  { type, item, props }: CodecDefinition,
  value: unknown,
  convert: (codec: CodecDefinition, part: unknown, key: string | number) => unknown,
): object | undefined {
  if (type === 'array' || type === 'list')
    return Array.isArray(value) ? value.map((part, at) => convert(item!, part, at)) : undefined
  if (!(item ?? props) || !isPlainObject(value)) return undefined
  return mapValues(value, (part, key) =>
    item || Object.hasOwn(props!, key) ? convert(item ?? props![key]!, part, key) : part,
  )
}

function tryEncode(codec: CodecDefinition, value: unknown): string | undefined {
  try {
    const wire = codec.encode(value, [])
    return typeof wire === 'string' ? wire : undefined
  } catch {
    return undefined
  }
}

/** The codec that `refine` was given. JSON describes a value as it is before the steps. */
export function unrefined(codec: CodecDefinition): CodecDefinition {
  const { inner } = codec as { inner?: CodecDefinition }
  return inner ? unrefined(inner) : codec
}

/** A value as `toJsonSchema` describes it. Never throws, though a default or a step's result may not fit its codec. */
export function toJsonValue(codec: CodecDefinition, value: unknown): unknown {
  if (value == null) return value
  const parts = mapParts(codec, value, toJsonValue)
  if (parts) return parts
  const text = tryEncode(unrefined(codec), value)
  if (text !== undefined && AS_TEXT.includes(codec.type)) return text
  if (text !== undefined && codec.type === 'timestamp') return Number(text)
  const jsonText = (codec.type === 'json' && text) || tryEncode(definitionOf(json()), value)
  return jsonText ? JSON.parse(jsonText) : String(value)
}

function textFor({ type }: CodecDefinition, value: unknown): string | undefined {
  if (type === 'json') return tryEncode(definitionOf(json({ types: false })), value)
  if (type === 'timestamp' && (typeof value === 'number' || typeof value === 'string')) return String(value)
  if (type === 'bigint' && Number.isSafeInteger(value)) return String(value)
  return AS_TEXT.includes(type) && typeof value === 'string' ? value : undefined
}

/** Undoes `toJsonValue`, and throws a `ParamError` for text that it cannot read. All else is left for a write to check. */
export function fromJsonValue(key: string, codec: CodecDefinition, value: unknown, path = ''): unknown {
  if (value == null) return value
  const parts = mapParts(codec, value, (child, part, at) => fromJsonValue(key, child, part, `${path}[${at}]`))
  const text = textFor(codec, value)
  if (parts || text === undefined) return parts ?? value

  const problems: Problem[] = []
  const decoded = decodeWire(unrefined(codec), text, problems)
  if (problems[0]) throw errorFor(key, path + problems[0])
  return decoded ?? value
}
