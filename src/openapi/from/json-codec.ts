import { asCodec, definitionOf, type Codec, type CodecDefinition, type Wire } from '../../codecs/codec.js'
import { checkLength } from '../../codecs/compound/array.js'
import { isPlainObject } from '../../codecs/kinds.js'
import { problemOf, refuse, type Problem } from '../../codecs/problems.js'
import { sameData } from '../../codecs/same-data.js'
import { json } from '../../codecs/scalars/json.js'
import type { Shape } from '../shapes/shape.js'
import { leftoversOf, reasonForLeftover } from './leftovers.js'
import { scalarCodec, within, type Context } from './scalar-codec.js'

/** Plain JSON that must have a shape. */
export interface ShapedJson extends CodecDefinition {
  readonly shape: Shape
}

function checkList(list: unknown[], shape: Shape): void {
  checkLength(list.length, shape)
  if (shape.uniqueItems && new Set(list.map(item => JSON.stringify(item))).size < list.length) refuse('each item once')
}

/** Checks a value, but not its parts. */
function check(value: unknown, shape: Shape): void {
  const { type, anyOf, enum: members, required = [] } = shape
  if (anyOf?.every(branch => firstProblem(value, branch))) refuse('a match for one of its schemas')
  if (members && !members.some(member => sameData(member, value))) refuse(`one of ${JSON.stringify(members)}`)
  if (type === 'array' && !Array.isArray(value)) refuse('a list')
  if (type === 'object' && !isPlainObject(value)) refuse('an object')
  if (type === 'null' && value !== null) refuse('null')
  if (Array.isArray(value)) checkList(value, shape)
  const lacking = isPlainObject(value) && required.find(name => !Object.hasOwn(value, name))
  if (lacking) refuse(`the property ${lacking}`)

  const single = { ...shape, type: type ?? typeof value, enum: undefined, hints: undefined }
  const scalar = scalarCodec(single, { dateTime: 'string', report() {} })
  if (scalar) definitionOf(scalar).encode(value, [])
}

function shapeOfPart({ items, properties = {}, additionalProperties }: Shape, parent: object, key: string) {
  if (Array.isArray(parent)) return items
  return Object.hasOwn(properties, key) ? properties[key] : additionalProperties
}

function firstProblem(value: unknown, shape: Shape, path = ''): Problem | undefined {
  if (value === null && shape.nullable) return undefined
  try {
    check(value, shape)
  } catch (error) {
    return path + problemOf(error, value)
  }
  if (typeof value !== 'object' || !value) return undefined
  for (const [key, part] of Object.entries(value)) {
    const partShape = shapeOfPart(shape, value, key)
    if (partShape === false) return path + problemOf('expected only declared properties', key)
    const problem = partShape && firstProblem(part, partShape, `${path}[${key}]`)
    if (problem) return problem
  }
}

const plainJson = () => definitionOf(json({ types: false }))

function decode(this: ShapedJson, wire: Wire, problems: Problem[]): unknown {
  const value = plainJson().decode(wire, problems)
  const problem = value === undefined ? undefined : firstProblem(value, this.shape)
  return problem ? void problems.push(problem) : value
}

function encode(this: ShapedJson, value: unknown, problems: Problem[]): Wire {
  const wire = plainJson().encode(value, problems)
  this.decode(wire, problems)
  return wire
}

const JSON_TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null']

function reportUnchecked(shape: Shape, context: Context): void {
  const { type, gap, anyOf = [], items, properties = {}, additionalProperties: others } = shape
  if (gap) context.report(`${gap}, so it is not checked`)
  if (type && !JSON_TYPES.includes(type)) context.report(`its type is ${type}, so it is not checked`)
  // In JSON an enum is checked for every type.
  for (const keyword of leftoversOf({ ...shape, enum: undefined })) context.report(reasonForLeftover(keyword, shape))
  for (const branch of anyOf) reportUnchecked(branch, context)
  if (items) reportUnchecked(items, within(context, '[]'))
  if (others) reportUnchecked(others, within(context, '[*]'))
  for (const [name, property] of Object.entries(properties)) reportUnchecked(property, within(context, `[${name}]`))
}

/** The codec for `content: application/json`. */
export function jsonCodec(shape: Shape, context: Context): Codec<unknown> {
  reportUnchecked(shape, context)
  const codec: ShapedJson = { ...plainJson(), shape, decode, encode }
  return asCodec(codec)
}
