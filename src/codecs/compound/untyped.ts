import type { CodecDefinition, Wire } from '../codec.js'
import { isDate } from '../kinds.js'
import { refuse } from '../problems.js'
import { formatInstant } from '../scalars/date.js'
import { checkDepth } from '../styles/shape.js'
import { entriesOf, put } from './properties.js'

function toValue(wire: Wire): unknown {
  if (typeof wire === 'string') return wire
  if (Array.isArray(wire)) return wire.map(toValue)
  const value = {}
  wire.forEach((each, key) => put(value, key, toValue(each)))
  return value
}

function toWire(value: unknown, depth: number): Wire {
  checkDepth(depth)
  if (['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value)) return String(value)
  if (isDate(value)) return formatInstant(value)
  if (Array.isArray(value)) return value.filter(item => item != null).map(item => toWire(item, depth + 1))
  if (typeof value !== 'object') refuse('text, a finite number, a boolean, a list or an object')
  return new Map(entriesOf(value).map(([key, item]) => [key, toWire(item, depth + 1)]))
}

/** Writes any plain value in its own shape, and reads it back with text for its scalars: types are never guessed. */
export const UNTYPED: CodecDefinition = {
  type: 'untyped',
  options: {},
  decode: toValue,
  encode: value => toWire(value, 0),
}
