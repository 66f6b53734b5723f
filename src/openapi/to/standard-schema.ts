import { definitionOf, type CodecDefinition, type Patch, type Schema, type Values } from '../../codecs/codec.js'
import { isPlainObject } from '../../codecs/kinds.js'
import type { Param } from '../../codecs/param.js'
import { parseQuery } from '../../codecs/parse-format.js'
import type { Issue } from '../../codecs/problems.js'
import { queryOf, type QueryInput } from '../../codecs/query-input.js'
import { bindSchema } from '../../codecs/schema.js'
import type { StandardResult, StandardSchema } from '../../codecs/standard-schema.js'
import { isScalar } from '../../codecs/styles/shape.js'
import { fromJsonValue } from '../json-values.js'

export interface StandardSchemaOptions {
  /** Gives the default for what is not accepted, as a handle does, so that validation never fails. */
  lenient?: boolean
}

/** The query for one member of a record. That is a typed value, its JSON, or text whose type a router has guessed. */
function queryFor(param: Param, codec: CodecDefinition, value: unknown, issues: Issue[]): string {
  const asText = (text: unknown) => queryOf({ [codec.options.name ?? param.key]: text })
  if (typeof value === 'string') return asText(value)
  try {
    return param.write(fromJsonValue(param.key, codec, value))
  } catch (error) {
    if (codec.type === 'string' && isPlainObject(value)) return asText(JSON.stringify(value))
    const readsOwnKey = codec.type === 'array' || (isScalar(codec) && codec.type !== 'json')
    const isText = (part: unknown) => typeof part !== 'object'
    if (readsOwnKey && [value].flat().every(isText)) return asText(value)
    issues.push({ key: param.key, message: (error as Error).message })
    return ''
  }
}

/** A member under a param's key in the schema wins over the keys that the param has in a URL. */
function queryOfRecord(schema: Schema, params: Param[], input: Record<string, unknown>, issues: Issue[]): string {
  const given = params.filter(({ key }) => Object.hasOwn(input, key) && input[key] != null)
  const rest = Object.entries(input).filter(([key]) => !given.some(param => param.key === key || param.owns(key)))
  const texts = given.map(param => queryFor(param, definitionOf(schema[param.key]!), input[param.key], issues))
  return [...texts, queryOf(Object.fromEntries(rest))].join('&')
}

/**
 * A schema as a Standard Schema, for TanStack Router's `validateSearch` and other tools that take one. It validates a
 * record of values, of their JSON or of their text, or whatever `parseQuery` takes, and gives the typed values with
 * their defaults.
 */
export function toStandardSchema<S extends Schema>(
  schema: S,
  { lenient }: StandardSchemaOptions = {},
): StandardSchema<Values<S>, Patch<Values<S>>> {
  const params = bindSchema(schema)

  function validate(input: unknown = ''): StandardResult<Values<S>> {
    const isQuery = typeof input === 'string' || (typeof input === 'object' && !!input && !Array.isArray(input))
    if (!isQuery && !lenient) return { issues: [{ message: 'expected an object of params, or a query' }] }
    const refused: Issue[] = []
    const query = isPlainObject(input) ? '?' + queryOfRecord(schema, params, input, refused) : (input as QueryInput)
    const { values, issues } = parseQuery(schema, query)
    const all = [...refused, ...issues.filter(issue => !refused.some(({ key }) => key === issue.key))]
    return lenient || !all.length
      ? { value: values }
      : { issues: all.map(({ key, message }) => ({ message, path: [key] })) }
  }
  return { '~standard': { version: 1, vendor: 'liveparams', validate } }
}
