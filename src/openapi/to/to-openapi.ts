import { checkSchema, definitionOf, type CodecDefinition, type Schema, type Style } from '../../codecs/codec.js'
import { PATH_STYLES } from '../../codecs/param.js'
import { errorFor } from '../../codecs/problems.js'
import { bindSchema } from '../../codecs/schema.js'
import { formatOf } from '../../codecs/styles/format.js'
import { isScalar } from '../../codecs/styles/shape.js'
import { withoutUndefined, type Fields } from '../document.js'
import { tabLayout } from '../from/param-codec.js'
import { EXTENSION } from '../shapes/shape.js'
import { writeShape, type Dialect, type JsonSchema } from './json-schema.js'
import { delimitedShape, namingOf, shapeOf } from './shape-of.js'

/** An OpenAPI Parameter Object. It has either a `schema` or `content`. */
export interface ParameterObject {
  name: string
  in: 'query' | 'path'
  description?: string
  required?: boolean
  style?: Exclude<Style, 'brackets'>
  explode?: boolean
  allowReserved?: boolean
  allowEmptyValue?: boolean
  schema?: JsonSchema
  content?: { 'application/json': { schema: JsonSchema } }
  /** What OpenAPI cannot say, such as aliases. `fromOpenAPI` reads it, and other tools ignore it. */
  'x-liveparams'?: Record<string, unknown>
}

export interface ToOpenAPIOptions {
  /** The version of the document that the params go into. `'3.1'` unless given. */
  version?: '3.0' | '3.1' | '3.2'
}

const DELIMITED_STYLES = new Map<unknown, ParameterObject['style']>([
  [',', 'form'],
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
])

/** The style that joins items as a `list` does, if OpenAPI has one. */
const listStyleOf = ({ type, options }: CodecDefinition) =>
  type === 'list' ? DELIMITED_STYLES.get((options as Fields).separator) : undefined

/** `brackets` is not OpenAPI's, so it is told in the style that gives the same keys. */
function styleOf(name: string, codec: CodecDefinition): Partial<ParameterObject> & { hints?: Fields } {
  const { style, explode } = formatOf(codec.options)
  if (listStyleOf(codec)) return { style: listStyleOf(codec), explode: false }
  if (isScalar(codec)) return PATH_STYLES.includes(style) ? { style: style as 'simple' } : {}
  if (style !== 'brackets') return { style, explode }
  return codec.type === 'array' && isScalar(codec.item!)
    ? { name: `${name}[]`, style: 'form', explode, hints: { name, style } }
    : { style: 'deepObject', explode, hints: { style } }
}

function toParameter(key: string, codec: CodecDefinition, dialect: Dialect): ParameterObject {
  if (codec.layout === tabLayout) throw errorFor(key, ': OpenAPI 3 has no style for a list with tabs')
  const { name = key, required, description, allowReserved, style, resets, writeDefault } = codec.options
  const inPath = PATH_STYLES.includes(style)
  const isJson = codec.type === 'json'
  const shape = listStyleOf(codec) ? delimitedShape(codec) : shapeOf(codec, isJson ? 'json' : 'url')
  const schema = writeShape({ ...shape, description: undefined }, dialect)
  const { hints, ...styling } = styleOf(name, codec)
  const writing = withoutUndefined({ resets: resets?.length ? [...resets] : undefined, writeDefault })
  const extension = { ...namingOf(key, codec), ...writing, ...hints }
  return withoutUndefined({
    name,
    in: inPath ? 'path' : 'query',
    description,
    required: inPath || required || undefined,
    allowEmptyValue: (codec.options as Fields).blank === true || undefined,
    ...(isJson ? { content: { 'application/json': { schema } } } : { ...styling, allowReserved, schema }),
    [EXTENSION]: Object.keys(extension).length ? extension : undefined,
  })
}

/**
 * A schema as the `parameters` of an OpenAPI operation. A codec in a path style becomes a path param.
 *
 * What OpenAPI cannot say goes into `x-liveparams`: aliases, a key that differs from the name, `brackets`, `bigint`,
 * `bytes`, tagged JSON, a pattern's flags, and a blank that means `true`. Functions cannot travel, so `custom` is
 * described as a string, and `refine` as its inner codec, with the limits of its first step if that has a Standard JSON
 * Schema, as Zod's have.
 */
export function toOpenAPI(schema: Schema, { version = '3.1' }: ToOpenAPIOptions = {}): ParameterObject[] {
  checkSchema(schema)
  const entries = Object.entries(schema)
  // What no URL can hold is refused here as it is by `params()`.
  bindSchema(
    Object.fromEntries(entries.filter(([, codec]) => !PATH_STYLES.includes(definitionOf(codec).options.style))),
  )
  return entries.map(([key, codec]) => toParameter(key, definitionOf(codec), version.slice(0, 3) as Dialect))
}
