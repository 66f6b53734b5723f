import type { CodecDefinition, Wire } from '../codec.js'
import type { Problem } from '../problems.js'
import { encodeChild } from './children.js'

const sortEntries = (_key: string, wire: Wire) =>
  wire instanceof Map ? [...wire].sort(([a], [b]) => (a < b ? -1 : 1)) : wire

/**
 * Stands for a value in comparisons. Two values have the same one if they are written alike, as two Dates of one
 * instant are. An object that the codec cannot write equals only itself.
 */
export function fingerprintOf(codec: CodecDefinition, value: unknown): unknown {
  const problems: Problem[] = []
  const wire = encodeChild(codec, '', value, problems)
  return problems.length ? value : JSON.stringify(wire, sortEntries)
}
