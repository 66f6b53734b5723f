import { definitionOf, type CodecDefinition, type Wire } from '../../codecs/codec.js'
import { decodeWire, PATH_STYLES, writeValue } from '../../codecs/param.js'
import { errorFor, type Problem } from '../../codecs/problems.js'
import { formatOf } from '../../codecs/styles/format.js'
import { isScalar } from '../../codecs/styles/shape.js'
import type { Fields } from '../document.js'
import { paramCodec } from '../from/param-codec.js'
import { parametersOf, type Parameter } from '../from/parameters.js'
import { fromJsonValue } from '../json-values.js'
import { PLACEHOLDER, type Operation } from '../operations.js'
import { writePathStyle } from '../path-styles.js'
import { isEmpty, missing, refuseDelimiters } from './wire.js'

// A URL parser resolves these even when they are percent-encoded.
const DOT_SEGMENT = /^(?:\.|%2e){1,2}$/i

/** Routers and forms hold path params as text, and ids are numbers as often as not. */
function readValue(key: string, codec: CodecDefinition, given: unknown): unknown {
  if (typeof given === 'object' || codec.type === 'json') return fromJsonValue(key, codec, given)
  if (typeof given === 'number' && !(Math.abs(given) <= Number.MAX_SAFE_INTEGER)) return given
  const problems: Problem[] = []
  const value = decodeWire(codec, isScalar(codec) ? String(given) : String(given).split(','), problems)
  if (problems[0]) throw errorFor(key, problems[0])
  return value
}

function writeParam(parameter: Parameter, values: Fields): string {
  const { key, name } = parameter
  const codec = definitionOf(paramCodec(parameter, 'path', { dateTime: 'string', int64: 'bigint', report() {} }))
  const given = Object.hasOwn(values, key) ? values[key] : undefined
  const value = given == null ? codec.options.default : given === '' ? undefined : readValue(key, codec, given)
  if (value == null) throw missing(key)

  function write(wire: Wire): string {
    if (isEmpty(wire) || (Array.isArray(wire) && wire.every(isEmpty))) throw missing(key)
    refuseDelimiters(key, codec, wire)
    if (!codec.layout || PATH_STYLES.includes(codec.options.style)) {
      return writePathStyle(name, wire, formatOf({ style: 'simple', ...codec.options }))
    }
    // Swagger 2.0 also has lists with spaces, pipes and tabs in paths.
    const inQuery = { ...codec, options: { style: codec.options.style, explode: false } }
    return inQuery.layout!('').write(wire).slice('='.length)
  }
  return writeValue(key, codec, write, value)
}

/** Fills in a path template. Each value stays within its segment, or is refused. */
export function requestPath(operation: Operation, template: string, values: Fields): string {
  const declared = parametersOf(operation, 'path', () => {})
  const parameterFor = (name: string) =>
    declared.find(each => each.name === name) ?? { key: name, name, shape: { type: 'string' } }

  function fill(segment: string): string {
    let key: string | undefined
    const text = segment.replace(PLACEHOLDER, (_, name: string) => {
      const parameter = parameterFor(name)
      key ??= parameter.key
      return writeParam(parameter, values)
    })
    if (key === undefined || !DOT_SEGMENT.test(text)) return text
    throw errorFor(key, `: the segment "${text}" would lead to another path, and no URL can escape it`)
  }
  return template.split('/').map(fill).join('/')
}
