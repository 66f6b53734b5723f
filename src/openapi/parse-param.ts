import { definitionOf, type Codec, type CodecDefinition, type Wire } from '../codecs/codec.js'
import { copyValue } from '../codecs/copy.js'
import { bindParam, decodeWire, PATH_STYLES } from '../codecs/param.js'
import { errorFor, MISSING, ParamError, TOO_LONG, type Issue, type Problem } from '../codecs/problems.js'
import { formatOf } from '../codecs/styles/format.js'
import { namesOf } from '../codecs/styles/shape.js'
import { MAX_QUERY_LENGTH, parsePairs } from '../query/pairs.js'
import { readPathStyle } from './path-styles.js'

function readFromPath(key: string, text: string, codec: CodecDefinition, issues: Issue[]): unknown {
  const { name = key, required, default: fallback } = codec.options
  const problems: Problem[] = []
  let wire: Wire | undefined
  for (const each of namesOf(key, codec)) wire ??= readPathStyle(each, text, formatOf(codec.options), codec, problems)
  const value = decodeWire(codec, wire, problems)
  if (value == null && required && !problems.length) problems.push(MISSING)
  for (const problem of problems) issues.push({ key, message: name + problem })
  return value ?? copyValue(fallback)
}

function readFromQuery(key: string, text: string, codec: Codec<unknown>, issues: Issue[]): unknown {
  const param = bindParam(key, codec)
  const pairs = parsePairs(text.replace(/^\?/, '')).filter(pair => param.owns(pair.key))
  return param.read(pairs, issues)
}

/**
 * Reads one param from its text, in any style: the typed inverse of `QueryParams`. A missing param gives the default.
 * Text that the codec does not accept throws a `ParamError`; to get issues instead, use `parseQuery`.
 */
export function parseParam<T>(name: string, text: string, codec: Codec<T>): T {
  if (text.length > MAX_QUERY_LENGTH) throw errorFor(name, TOO_LONG)
  const definition = definitionOf(codec)
  const issues: Issue[] = []
  const value = PATH_STYLES.includes(definition.options.style)
    ? readFromPath(name, text, definition, issues)
    : readFromQuery(name, text, codec, issues)
  if (issues[0]) throw new ParamError(name, issues[0].message)
  return value as T
}
