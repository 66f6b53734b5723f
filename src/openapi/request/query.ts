import { definitionOf, type Codec, type Wire } from '../../codecs/codec.js'
import { bindParam, scalarLayout, writeValue } from '../../codecs/param.js'
import { errorFor } from '../../codecs/problems.js'
import type { Fields } from '../document.js'
import { parametersOf, type Parameter } from '../from/parameters.js'
import { querySchema } from '../from/query-schema.js'
import { fromJsonValue } from '../json-values.js'
import type { Operation } from '../operations.js'
import { isEmpty, missing, refuseDelimiters, withoutEmptyParts } from './wire.js'

function writeParam(
  { key, name, required, allowEmptyValue }: Parameter,
  declared: Codec<unknown>,
  given: unknown,
): string {
  const codec = definitionOf(declared)
  const fallback = codec.options.default
  const value = fromJsonValue(key, codec, given) ?? fallback
  if (value == null && required) throw missing(key)
  // Checks the value, too. What is left out of the address bar, a default, is left out here.
  if (!bindParam(key, declared).write(value)) return ''

  function write(whole: Wire): string {
    const wire = withoutEmptyParts(whole)
    if (isEmpty(wire)) {
      const isObject = wire instanceof Map
      const overridesDefault = fallback != null && Object.keys(fallback).length > 0
      if (required && (isObject || !allowEmptyValue)) throw missing(key)
      if (!overridesDefault && (isObject || !allowEmptyValue)) return ''
      if (isObject) throw errorFor(key, ': OpenAPI cannot send an empty object in place of a default')
    }
    refuseDelimiters(key, codec, wire)
    return (codec.layout?.(name) ?? scalarLayout(name, codec)).write(wire)
  }
  return writeValue(key, codec, write, value)
}

/** The query of a request, without its `?`. */
export function requestQuery(operation: Operation, values: Fields): string {
  const parameters = parametersOf(operation, 'query', () => {})
  // These two take the values of either choice.
  const schema = querySchema(parameters, { dateTime: 'string', int64: 'bigint' }, () => {})
  return parameters
    .filter(each => Object.hasOwn(schema, each.key))
    .map(each => writeParam(each, schema[each.key]!, Object.hasOwn(values, each.key) ? values[each.key] : undefined))
    .filter(Boolean)
    .join('&')
}
