import type { CodecDefinition, Wire } from '../codec.js'
import { decodeWire } from '../param.js'
import { problemOf, type Problem } from '../problems.js'
import { isScalar } from '../styles/shape.js'

function placeUnder(key: string | number, problems: Problem[], from: number): void {
  for (let index = from; index < problems.length; index++) problems[index] = `[${key}]${problems[index]}`
}

/** Decodes a wire of the codec's shape. If it is refused, the result is `undefined` and the problem names its place. */
export function decodeAt(codec: CodecDefinition, key: string | number, wire: Wire, problems: Problem[]): unknown {
  const known = problems.length
  const value = decodeWire(codec, wire, problems)
  placeUnder(key, problems, known)
  return value
}

/** The same for an item or a property whose keys may have given it any shape. */
export function decodeChild(codec: CodecDefinition, key: string | number, wire: Wire, problems: Problem[]): unknown {
  if (typeof wire === 'string' || !isScalar(codec)) return decodeAt(codec, key, wire, problems)
  problems.push(`[${key}]${problemOf('expected a single value', wire)}`)
}

/** Encodes an item or a property. If it is refused, the result is a placeholder and the problem names its place. */
export function encodeChild(codec: CodecDefinition, key: string | number, value: unknown, problems: Problem[]): Wire {
  const known = problems.length
  let wire: Wire = ''
  try {
    wire = codec.encode(value, problems)
  } catch (error) {
    problems.push(problemOf(error, value))
  }
  placeUnder(key, problems, known)
  return wire
}
