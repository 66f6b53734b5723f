import type { Codec } from '../codecs/codec.js'
import { list } from '../codecs/compound/list.js'
import { boolean } from '../codecs/scalars/boolean.js'
import { json } from '../codecs/scalars/json.js'
import { integer, number } from '../codecs/scalars/number.js'
import { string } from '../codecs/scalars/string.js'
import type { JsonSchema } from './types.js'

/** The alternatives that a schema allows, each with one type at most. A member of an enum is one of its own. */
export function casesOf(schema: JsonSchema, document: JsonSchema): JsonSchema[] {
  const { $ref, anyOf = schema.oneOf, type } = schema
  if ($ref) return casesOf(document.$defs?.[$ref.slice('#/$defs/'.length)] ?? { type: 'object' }, document)
  if (anyOf) return anyOf.flatMap(branch => casesOf(branch, document))
  const members = 'const' in schema ? [schema.const] : schema.enum
  if (members) return members.map(member => ({ type: member === null ? 'null' : typeof member, const: member }))
  return [type].flat().map(type => ({ ...schema, type }))
}

const allAre = (cases: JsonSchema[], ...types: unknown[]) => cases.every(({ type }) => types.includes(type))

/** Limits are left to the schema, which has the app's own messages and may tidy a value before it checks it. */
function scalarFor(cases: JsonSchema[]): Codec<unknown> | undefined {
  const members = cases.map(each => each.const as never)
  const options = members.includes(undefined as never) ? {} : { enum: members }
  if (allAre(cases, 'string')) return string(options)
  if (allAre(cases, 'integer')) return integer()
  if (allAre(cases, 'integer', 'number')) return number(options)
  if (allAre(cases, 'boolean')) return boolean({ blank: 'unset' })
}

/** The codec for a declared type. There is none for what JSON Schema cannot describe, such as a `Date`. */
export function pickCodec(schema: JsonSchema, document: JsonSchema): Codec<unknown> | undefined {
  const cases = casesOf(schema, document).filter(({ type }) => type !== 'null')
  const [first, second] = cases
  const items = !second && first?.items && !('prefixItems' in first) ? casesOf(first.items, document) : undefined
  if (!(items ?? cases).every(({ type }) => type)) return undefined
  const item = items && scalarFor(items)
  return item ? list(item) : (scalarFor(cases) ?? json())
}
