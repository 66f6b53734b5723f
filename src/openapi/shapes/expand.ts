import { isPlainObject } from '../../codecs/kinds.js'
import { fieldsOf, listOf, textOf, withoutUndefined, type Fields } from '../document.js'
import { resolveRef } from '../refs.js'
import { intersect, unionOf } from './combine.js'
import { EXTENSION, LIMITS, mapValues, type Limits, type Shape } from './shape.js'

// Schemas that all refer to each other have more paths through them than could ever be walked.
const MAX_SCHEMAS = 2000
const MAX_ANCESTORS = 48

const BRANCHING = ['properties', 'additionalProperties', 'items', 'allOf', 'anyOf', 'oneOf']

/** Documents written by hand often put numbers in quotes. */
function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value
  return Number.isFinite(number) ? (number as number) : undefined
}

function limitsOf(schema: Fields): Shape {
  const limits: Limits = Object.fromEntries(LIMITS.map(keyword => [keyword, numberOf(schema[keyword])]))
  // Until OpenAPI 3.1 the exclusive ones were flags.
  const isFlag = (keyword: string) => keyword.startsWith('exclusive') && typeof schema[keyword] === 'boolean'
  const badLimit = LIMITS.find(
    keyword => schema[keyword] !== undefined && limits[keyword] === undefined && !isFlag(keyword),
  )
  if (schema.exclusiveMinimum === true) [limits.exclusiveMinimum, limits.minimum] = [limits.minimum, undefined]
  if (schema.exclusiveMaximum === true) [limits.exclusiveMaximum, limits.maximum] = [limits.maximum, undefined]
  return { ...limits, badLimit }
}

/** The keywords that hold no other schema. */
function ownKeywords(schema: Fields): Shape {
  const members = schema.const === undefined ? listOf(schema.enum) : [schema.const]
  const given = members.filter(member => member !== null)
  const types = [schema.type].flat().filter(type => typeof type === 'string')
  if (members.length && !given.length) return { type: 'null' }
  return withoutUndefined({
    ...unionOf(types.map(type => ({ type }))),
    ...limitsOf(schema),
    ...((schema.nullable === true || given.length < members.length) && { nullable: true }),
    description: textOf(schema.description),
    default: schema.default ?? undefined,
    enum: given.length ? given : undefined,
    format: textOf(schema.format),
    pattern: textOf(schema.pattern),
    uniqueItems: schema.uniqueItems === true || undefined,
    required: Array.isArray(schema.required) ? schema.required.map(String) : undefined,
    hints: isPlainObject(schema[EXTENSION]) ? schema[EXTENSION] : undefined,
  })
}

/** Follows a schema's `$ref`s and merges its `allOf`s. Where it comes back to itself, the shape has a gap. */
export function expand(document: Fields, root: unknown): Shape {
  let visited = 0

  function visit(value: unknown, ancestors: readonly unknown[]): Shape {
    const schema = fieldsOf(value)
    if (ancestors.includes(schema)) return { gap: 'its schema contains itself' }
    const isSpent = ++visited > MAX_SCHEMAS && BRANCHING.some(keyword => schema[keyword])
    if (isSpent || ancestors.length > MAX_ANCESTORS) return { gap: 'its schema is too large' }

    const child = (each: unknown) => visit(each, [...ancestors, schema])
    const { $ref, items, prefixItems, properties, additionalProperties: others } = schema
    const isTuple = prefixItems || Array.isArray(items)
    const children = withoutUndefined<Shape>({
      items: isTuple ? { gap: 'its items differ by position' } : items ? child(items) : undefined,
      properties: isPlainObject(properties) ? mapValues(properties, child) : undefined,
      additionalProperties: schema.patternProperties
        ? {}
        : others === false
          ? false
          : others
            ? child(others)
            : undefined,
    })
    return [
      { ...ownKeywords(schema), ...children },
      typeof $ref === 'string' ? child(resolveRef(document, $ref)) : {},
      ...listOf(schema.allOf).map(child),
      unionOf(listOf(schema.oneOf).map(child)),
      unionOf(listOf(schema.anyOf).map(child)),
    ].reduce(intersect)
  }

  return visit(root, [])
}
