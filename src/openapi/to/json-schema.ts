import { checkSchema, definitionOf, type Schema } from '../../codecs/codec.js'
import { copyValue } from '../../codecs/copy.js'
import { withoutUndefined } from '../document.js'
import { EXTENSION, isPattern, mapValues, type Limits, type Shape } from '../shapes/shape.js'
import { objectShape } from './shape-of.js'

/** A JSON Schema, with the keywords that liveparams writes. */
export interface JsonSchema extends Limits {
  type?: string | string[]
  description?: string
  default?: unknown
  enum?: unknown[]
  format?: string
  pattern?: string
  items?: JsonSchema
  uniqueItems?: boolean
  properties?: Record<string, JsonSchema>
  required?: string[]
  additionalProperties?: JsonSchema | false
  anyOf?: JsonSchema[]
  [keyword: string]: unknown
}

/** The JSON Schema of a record of values. */
export interface ObjectSchema extends JsonSchema {
  type: 'object'
  properties: Record<string, JsonSchema>
}

export type Dialect = 'json-schema' | '3.0' | '3.1' | '3.2'

/** A strict validator refuses a schema with a format that it does not know. */
const FORMATS = /^(date|date-time|time|duration|email|hostname|ipv[46]|uri|uri-reference|uri-template|uuid|regex)$/

function nullKeywords({ type, anyOf, enum: members }: JsonSchema, dialect: Dialect): JsonSchema {
  const own = dialect === '3.0' ? { nullable: type ? true : undefined } : { type: type && [type, 'null'].flat() }
  const branch = dialect === '3.0' ? { enum: [null] } : { type: 'null' }
  return { ...own, anyOf: anyOf && [...anyOf, branch], enum: members && [...members, null] }
}

/** OpenAPI 3.0 has one limit at each end, and a flag that makes it exclusive. */
function flaggedLimits({
  minimum = -Infinity,
  maximum = Infinity,
  exclusiveMinimum: above,
  exclusiveMaximum: below,
}: Shape): object {
  return {
    exclusiveMinimum: undefined,
    exclusiveMaximum: undefined,
    ...(above !== undefined && above >= minimum && { minimum: above, exclusiveMinimum: true }),
    ...(below !== undefined && below <= maximum && { maximum: below, exclusiveMaximum: true }),
  }
}

/** Spells a shape in one dialect. The result shares nothing with the codec that the shape came from. */
export function writeShape(shape: Shape, dialect: Dialect): JsonSchema {
  const { nullable, hints = {}, format = '', pattern, items, properties, additionalProperties, anyOf, ...plain } = shape
  const write = (child: Shape) => writeShape(child, dialect)
  const finite = Object.entries(plain).filter(([, value]) => value !== Infinity && value !== -Infinity)
  const schema: JsonSchema = {
    ...(copyValue(Object.fromEntries(finite)) as JsonSchema),
    gap: undefined,
    format: FORMATS.test(format) ? format : undefined,
    pattern: pattern && isPattern(pattern, 'u') ? pattern : undefined,
    items: items && write(items),
    properties: properties && mapValues(properties, write),
    additionalProperties: additionalProperties && write(additionalProperties),
    anyOf: anyOf?.map(write),
    [EXTENSION]: dialect !== 'json-schema' && Object.keys(hints).length ? copyValue(hints) : undefined,
  }
  return withoutUndefined({
    ...schema,
    ...(nullable && shape.type !== 'null' && nullKeywords(schema, dialect)),
    ...(dialect === '3.0' && flaggedLimits(shape)),
  })
}

/**
 * A JSON Schema of a schema's values, by their keys in the schema, valid from draft 7 to 2020-12. The values of
 * `dateTime`, `bigint`, `bytes` and `custom` are described as the text that they have in a URL.
 */
export function toJsonSchema(schema: Schema): ObjectSchema {
  checkSchema(schema)
  return writeShape(objectShape(mapValues(schema, definitionOf), 'json'), 'json-schema') as ObjectSchema
}
