import type { CodecDefinition } from '../../codecs/codec.js'
import { encodeChild } from '../../codecs/compound/children.js'
import type { Problem } from '../../codecs/problems.js'
import type { RefinedCodec } from '../../codecs/refine.js'
import type { DescribedCodec } from '../../codecs/standard-schema.js'
import { childrenOf } from '../../codecs/styles/shape.js'
import { fieldsOf, withoutUndefined, type Fields } from '../document.js'
import type { ShapedJson } from '../from/json-codec.js'
import { toJsonValue, unrefined } from '../json-values.js'
import { intersect } from '../shapes/combine.js'
import { expand } from '../shapes/expand.js'
import { isPattern, LIMITS, mapValues, type Shape } from '../shapes/shape.js'

/** Whether a shape describes values as JSON holds them, or their text in a URL, as OpenAPI does. */
export type Medium = 'json' | 'url'

const optionsOf = (codec: CodecDefinition) => codec.options as Fields

function pick(options: Fields, keywords: readonly string[]): Fields {
  return withoutUndefined(Object.fromEntries(keywords.map(keyword => [keyword, options[keyword]])))
}

/** A JSON Schema pattern has no flags and is read in Unicode mode. Others are checked by the codec alone. */
function patternOf({ pattern }: Fields): Shape {
  if (!pattern) return {}
  const { source, flags } = pattern instanceof RegExp ? pattern : { source: String(pattern), flags: undefined }
  const isPortable = !/[imsy]/.test(flags ?? '') && isPattern(source, 'u')
  return isPortable ? { pattern: source } : { hints: withoutUndefined({ pattern: source, flags }) }
}

function bigintShape(options: Fields, medium: Medium): Shape {
  const members = (options.enum as bigint[] | undefined)?.map(String)
  if (medium === 'json') return { type: 'string', pattern: '^-?[0-9]+$', enum: members }
  const exact = mapValues(pick(options, [...LIMITS, 'default']), String)
  const safe = Object.entries(mapValues(exact, Number)).filter(([, value]) => Number.isSafeInteger(value))
  return {
    type: 'integer',
    ...Object.fromEntries(safe),
    enum: members?.map(Number).every(Number.isSafeInteger) ? members.map(Number) : undefined,
    hints: withoutUndefined({ type: 'bigint', ...exact, enum: members }),
  }
}

/** The members of `CodecOptions` that only liveparams knows. */
export const namingOf = (key: string, { options: { name = key, aliases } }: CodecDefinition): Fields =>
  withoutUndefined({ key: name === key ? undefined : key, aliases: aliases?.length ? [...aliases] : undefined })

export function objectShape(props: Readonly<Record<string, CodecDefinition>>, medium: Medium): Shape {
  const named = Object.entries(props).map(([key, prop]) => {
    const shape = shapeOf(prop, medium)
    const name = (medium === 'url' && prop.options.name) || key
    return { name, prop, shape: { ...shape, hints: { ...shape.hints, ...namingOf(key, prop) } } }
  })
  const required = named.filter(({ prop }) => prop.options.required).map(({ name }) => name)
  return {
    type: 'object',
    properties: Object.fromEntries(named.map(({ name, shape }) => [name, shape])),
    required: required.length ? required : undefined,
    additionalProperties: false,
  }
}

function typeShape(codec: CodecDefinition, medium: Medium): Shape {
  const options = optionsOf(codec)
  const limits = pick(options, [...LIMITS, 'enum', 'uniqueItems', 'format'])
  switch (codec.type) {
    case 'string':
      return { type: 'string', ...limits, ...patternOf(options) }
    case 'integer':
    case 'number':
      return { type: codec.type, ...limits }
    case 'boolean':
      // In OpenAPI a blank is no value, while `boolean()` reads it as true.
      return options.blank === 'unset' ? { type: 'boolean' } : { type: 'boolean', hints: { blank: true } }
    case 'bigint':
      return bigintShape(options, medium)
    case 'date':
    case 'dateTime':
      return { type: 'string', format: codec.type === 'date' ? 'date' : 'date-time' }
    case 'localDate':
      return { type: 'string', format: 'date', hints: { type: 'localDate' } }
    case 'timestamp':
      return {
        type: 'integer',
        description: `A Unix time in ${options.unit === 's' ? 'seconds' : 'milliseconds'}`,
        hints: { type: 'timestamp', ...pick(options, ['unit']) },
      }
    case 'list':
      return medium === 'url' ? { type: 'string' } : { type: 'array', items: shapeOf(codec.item!, medium) }
    case 'bytes':
      return { type: 'string', hints: { type: 'bytes', ...pick(options, ['encoding', 'length']) } }
    case 'custom':
      return { type: 'string' }
    case 'json': {
      const hints = { type: 'json', ...(options.types === false && { types: false }) }
      return medium === 'url' ? { type: 'string', hints } : ((codec as Partial<ShapedJson>).shape ?? { hints })
    }
    case 'array':
      return { type: 'array', items: shapeOf(codec.item!, medium), ...limits }
    case 'object':
      return objectShape(codec.props!, medium)
    case 'record':
      return { type: 'object', additionalProperties: shapeOf(codec.item!, medium) }
    case 'untyped':
      return {}
  }
}

/** The limits of a key of `fromSchema`. Its default, its list of members and what `null` means are the codec's. */
function keyShape(codec: CodecDefinition, { document, property }: Required<DescribedCodec>['describedBy']): Shape {
  const shape = expand(document, property)
  return { ...shape, default: undefined, nullable: undefined, anyOf: optionsOf(codec).enum ? undefined : shape.anyOf }
}

/** What the first step of `refine` takes, if it can say so through Standard JSON Schema, as Zod can. */
function stepShape(codec: DescribedCodec): Shape {
  if (codec.describedBy) return keyShape(codec, codec.describedBy)
  const { inner, steps } = codec as Partial<RefinedCodec>
  if (inner && inner !== unrefined(inner)) return stepShape(inner)
  const standard = steps?.[0]?.['~standard'] as { jsonSchema?: { input(options: object): unknown } } | undefined
  try {
    const schema = fieldsOf(standard?.jsonSchema?.input({ target: 'draft-2020-12' }))
    return expand(schema, schema)
  } catch {
    // The step takes a type that JSON Schema has no word for.
    return {}
  }
}

/** Whether the JSON of a value has other types or keys than OpenAPI gives its text. */
const differsInUrl = (codec: CodecDefinition): boolean =>
  ['bigint', 'json', 'list'].includes(codec.type) ||
  childrenOf(codec).some(child => child.options.name || differsInUrl(child))

/** A default may lie outside the codec's limits, and then has no text. */
function defaultText(codec: CodecDefinition): unknown {
  const problems: Problem[] = []
  const text = encodeChild(codec, '', codec.options.default, problems)
  return problems.length ? undefined : text
}

export function shapeOf(declared: DescribedCodec, medium: Medium): Shape {
  const codec = unrefined(declared)
  const typed = typeShape(codec, medium)
  const description = [codec.options.description, typed.description].filter(Boolean).join('\n') || undefined
  const own = withoutUndefined({ ...typed, description })
  const takesStep = ['string', 'integer', 'number'].includes(codec.type) || (codec.type === 'json' && medium === 'json')
  const isDescribedList = declared.describedBy && typed.type === 'array'
  const shape = takesStep || isDescribedList ? intersect(own, stepShape(declared)) : own

  const fallback = toJsonValue(codec, codec.options.default)
  if (fallback == null) return shape
  // A key's default is what its steps give, which may no longer be text.
  if (declared.describedBy && codec.type === 'string') return { ...shape, default: String(fallback) }
  if (medium === 'url' && codec.type === 'list') return withoutUndefined({ ...shape, default: defaultText(codec) })
  const onlyForUs = medium === 'url' && differsInUrl(codec)
  return onlyForUs ? { ...shape, hints: { ...shape.hints, default: fallback } } : { ...shape, default: fallback }
}

/** A `list` in a pair of its own, where OpenAPI has a style for its separator. Anywhere else a URL holds it as text. */
export function delimitedShape(declared: DescribedCodec): Shape {
  const shape = shapeOf({ ...unrefined(declared), type: 'array', describedBy: declared.describedBy }, 'url')
  return { ...shape, hints: { ...shape.hints, type: 'list' } }
}
