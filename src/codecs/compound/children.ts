import type { CodecDefinition, Wire } from '../codec.js'
import { problemOf, refuse, type Problem } from '../problems.js'
import { isScalar } from '../styles/shape.js'

function placeUnder(key: string | number, problems: Problem[], from: number): void {
  for (let index = from; index < problems.length; index++) problems[index] = `[${key}]${problems[index]}`
}

/** Decodes an item or a property. If it is refused, the result is `undefined` and the problem names its place. */
export function decodeChild(codec: CodecDefinition, key: string | number, wire: Wire, problems: Problem[]): unknown {
  const known = problems.length
  let value: unknown
  try {
    if (typeof wire !== 'string' && isScalar(codec)) refuse('a single value')
    value = codec.decode(wire, problems)
  } catch (error) {
    problems.push(problemOf(error, wire))
  }
  placeUnder(key, problems, known)
  return value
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
