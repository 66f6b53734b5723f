import {
  asCodec,
  definitionOf,
  type Codec,
  type CodecDefinition,
  type CodecOptions,
  type Layout,
  type Style,
} from '../../codecs/codec.js'
import { list } from '../../codecs/compound/list.js'
import { PATH_STYLES } from '../../codecs/param.js'
import { refuse } from '../../codecs/problems.js'
import { string } from '../../codecs/scalars/string.js'
import { isListKey } from '../../codecs/styles/flat.js'
import { isDelimited, isNesting } from '../../codecs/styles/format.js'
import { isScalar } from '../../codecs/styles/shape.js'
import { decodeText, encodeText } from '../../query/percent.js'
import { withDefault } from './defaults.js'
import { jsonCodec } from './json-codec.js'
import type { Parameter } from './parameters.js'
import { scalarCodec, withOptions, type Context } from './scalar-codec.js'
import { valueCodec } from './value-codec.js'

const JSON_TYPE = /[/+]json$/

const LIST_SEPARATORS: Partial<Record<Style, string>> = { form: ',', spaceDelimited: ' ', pipeDelimited: '|' }

/** Swagger 2.0's `tsv`, which OpenAPI 3 dropped and the codecs have no style for. */
export function tabLayout(name: string): Layout {
  const encodeItem = (item: string) => (item.includes('\t') ? refuse('items with no tab') : encodeText(item))
  return {
    keys: [name],
    owns: key => isListKey(key, name),
    read: pairs => pairs.flatMap(({ raw }) => (raw ? decodeText(raw).split('\t') : [])),
    write: wire => `${encodeText(name)}=${(wire as string[]).map(encodeItem).join('%09')}`,
  }
}

/** Documents pair styles with types for which OpenAPI defines nothing. This is what their servers mean by them. */
function fittingStyle(codec: CodecDefinition, style: Style, explode?: boolean): CodecOptions<unknown> {
  if (PATH_STYLES.includes(style)) return { style, explode }
  if (isScalar(codec)) return {}
  if (isNesting(style)) return { style: codec.type === 'array' ? 'brackets' : style }
  return isDelimited(style) && !explode ? { style } : { explode }
}

function styledCodec({ shape, style: given, explode }: Parameter, inPath: boolean, context: Context): Codec<unknown> {
  const usual = inPath ? 'simple' : 'form'
  const known = [
    usual,
    'spaceDelimited',
    'pipeDelimited',
    'tabDelimited',
    ...(inPath ? PATH_STYLES : ['deepObject', 'brackets']),
  ]
  const isKnown = known.includes(given ?? usual)
  if (!isKnown) context.report(`the style ${given} does not apply here, so ${usual} is used`)
  const style = ((isKnown && given) || usual) as Style

  const repeatsKeys = style === 'form' && explode !== false
  const codec = valueCodec(shape, isNesting(style) ? 'anything' : repeatsKeys ? 'objectOfLists' : 'flat', context)
  const definition = definitionOf(codec)
  const separator = shape.hints?.type === 'list' && !explode ? LIST_SEPARATORS[style] : undefined
  if (separator && definition.type === 'array') return list(asCodec(definition.item!), { separator })
  if (given === 'tabDelimited' && definition.type === 'array') return asCodec({ ...definition, layout: tabLayout })
  return withOptions(codec, fittingStyle(definition, style, explode))
}

function contentCodec({ mediaType, shape }: Parameter, context: Context): Codec<unknown> {
  if (JSON_TYPE.test(mediaType!))
    return shape.hints?.type === 'json' ? scalarCodec(shape, context)! : jsonCodec(shape, context)
  if (mediaType === 'text/plain') return valueCodec(shape, 'scalar', context)
  context.report(`its content is ${mediaType}, so it is read as text`)
  return string()
}

export function paramCodec(parameter: Parameter, location: 'query' | 'path', shared: Context): Codec<unknown> {
  const context = { ...shared, allowsEmpty: parameter.allowEmptyValue }
  const { key, name, aliases, required, description, allowReserved, mediaType, shape } = parameter
  const codec = mediaType ? contentCodec(parameter, context) : styledCodec(parameter, location === 'path', context)
  return withOptions(withDefault(codec, shape, context), {
    name: name === key ? undefined : name,
    aliases,
    resets: parameter.resets,
    writeDefault: parameter.writeDefault,
    required: required || undefined,
    description,
    allowReserved: allowReserved || undefined,
  })
}
