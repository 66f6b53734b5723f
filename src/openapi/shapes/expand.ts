import { isPlainObject } from '../../codecs/kinds.js'
import { fieldsOf, listOf, textOf, withoutUndefined, type Fields } from '../document.js'
import { resolveRef } from '../refs.js'
import { canOverlap, conflictOf, intersect, unionOf } from './combine.js'
import { EXTENSION, LIMITS, mapValues, numberOf, type Limits, type Shape } from './shape.js'

// Schemas that all refer to each other have more paths through them than could ever be walked.
const MAX_SCHEMAS = 2000
const MAX_ANCESTORS = 48

const BRANCHING = ['properties', 'additionalProperties', 'items', 'allOf', 'anyOf', 'oneOf']

function limitsOf(schema: Fields): Shape {
  const limits: Limits = Object.fromEntries(LIMITS.map(keyword => [keyword, numberOf(schema[keyword])]))
  // Until OpenAPI 3.1 the exclusive ones were flags.
  if (schema.exclusiveMinimum === true) [limits.exclusiveMinimum, limits.minimum] = [limits.minimum, undefined]
  if (schema.exclusiveMaximum === true) [limits.exclusiveMaximum, limits.maximum] = [limits.maximum, undefined]
  return { ...limits, multipleOf: limits.multipleOf || undefined }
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

/** The way to a part of a value: the name of a property, `''` for any item, or `'*'` for any property. */
type Path = readonly string[]

interface Reader {
  /** Gives the fields to read in place of a schema's own. */
  review(schema: unknown, path: Path): Fields
  /** Hears of what is lost where schemas are combined. */
  tell(path: Path, reason: string): void
}

/** The keywords that hold the schemas of a value's parts. */
function partsOf(schema: Fields, partAt: (step: string, schema: unknown) => Shape): Shape {
  const { items, prefixItems, properties, patternProperties, additionalProperties: others } = schema
  const parts: Shape = {}
  if (prefixItems || Array.isArray(items)) parts.items = { gap: 'its items differ by position' }
  else if (items != null) parts.items = partAt('', items)
  if (isPlainObject(properties)) parts.properties = mapValues(properties, (each, name) => partAt(name, each))
  if (patternProperties) parts.additionalProperties = {}
  else if (others != null) parts.additionalProperties = others !== false && partAt('*', others)
  return parts
}

/** Follows a schema's `$ref`s and merges its `allOf`s. Where it comes back to itself, the shape has a gap. */
export function expand(document: Fields, root: unknown, reader: Reader = { review: fieldsOf, tell() {} }): Shape {
  let visited = 0

  function visit(value: unknown, path: Path, ancestors: readonly unknown[]): Shape {
    if (ancestors.includes(value)) return { gap: 'its schema contains itself' }
    visited++
    const isSpent = visited > MAX_SCHEMAS && BRANCHING.some(keyword => fieldsOf(value)[keyword])
    if (isSpent || ancestors.length > MAX_ANCESTORS) return { gap: 'its schema is too large' }

    const schema = reader.review(value, path)
    const lineage = [...ancestors, value]
    const beside = (each: unknown) => visit(each, path, lineage)
    const oneOf = listOf(schema.oneOf).map(beside)
    if (canOverlap(oneOf)) reader.tell(path, 'its oneOf is read as anyOf, so a value may match several branches')
    return [
      { ...ownKeywords(schema), ...partsOf(schema, (step, each) => visit(each, [...path, step], lineage)) },
      typeof schema.$ref === 'string' ? beside(resolveRef(document, schema.$ref)) : {},
      ...listOf(schema.allOf).map(beside),
      unionOf(oneOf),
      unionOf(listOf(schema.anyOf).map(beside)),
    ].reduce((all, each) => {
      const conflict = conflictOf(all, each)
      if (conflict) reader.tell(path, `it has more than one ${conflict}, and only one is checked`)
      return intersect(all, each)
    })
  }

  return visit(root, [], [])
}
