import {
  definitionOf,
  type Codec,
  type CodecDefinition,
  type CodecOptions,
  type WithDefault,
  type Wire,
} from '../codec.js'
import { problemOf, refuse, type Problem } from '../problems.js'
import { compound, decodeChild, encodeChild, type CompoundKind } from './compound.js'

export interface ArrayOptions<Item> extends CodecOptions<readonly Item[]> {
  minItems?: number
  maxItems?: number
  /** A repeated item is dropped and reported on reading, and refused on writing. */
  uniqueItems?: boolean
}

interface ArrayCodec {
  item: CodecDefinition
  options: ArrayOptions<unknown>
}

function checkLength(length: number, { minItems = 0, maxItems = Infinity }: ArrayOptions<unknown>): void {
  if (length < minItems) refuse(`at least ${minItems} items`)
  if (length > maxItems) refuse(`at most ${maxItems} items`)
}

const sortedEntries = (_key: string, wire: Wire) =>
  wire instanceof Map ? [...wire].sort(([a], [b]) => (a < b ? -1 : 1)) : wire

/** Items are compared as they are written, so that `1` and `01`, or two Dates of one instant, are the same. */
function withoutRepeats(items: unknown[], codec: CodecDefinition, problems: Problem[]): unknown[] {
  const seen = new Set<unknown>()
  return items.filter((item, index) => {
    const identity =
      typeof item === 'object' ? JSON.stringify(encodeChild(codec, index, item, []), sortedEntries) : item
    if (!seen.has(identity)) return seen.add(identity)
    problems.push({ ...problemOf('expected each item once', item), path: `[${index}]` })
  })
}

const ARRAY: CompoundKind<ArrayCodec> = {
  type: 'array',
  decode(wire, problems) {
    if (!Array.isArray(wire)) refuse('a list')
    const known = problems.length
    const read = wire.map((each, index) => decodeChild(this.item, index, each, problems)).filter(item => item != null)
    if (!read.length && problems.length > known) return undefined
    const items = this.options.uniqueItems ? withoutRepeats(read, this.item, problems) : read
    checkLength(items.length, this.options)
    return items
  },
  encode(value, problems) {
    if (!Array.isArray(value)) refuse('a list')
    checkLength(value.length, this.options)
    if (this.options.uniqueItems) withoutRepeats(value, this.item, problems)
    // Spread first, since `map` would skip the holes of a sparse array.
    return [...value].map((item, index) => encodeChild(this.item, index, item, problems))
  },
}

type Item<T> = Exclude<T, undefined>

/** A list: `tags=a&tags=b`, or in another `style`. Bad items are reported, and the good ones stay. */
export function array<T>(
  item: Codec<T>,
  options: WithDefault<ArrayOptions<NoInfer<Item<T>>>, readonly NoInfer<Item<T>>[]>,
): Codec<Item<T>[]>
export function array<T>(item: Codec<T>, options?: ArrayOptions<NoInfer<Item<T>>>): Codec<Item<T>[] | undefined>
export function array(item: Codec<unknown>, options?: ArrayOptions<unknown>): Codec<unknown> {
  return compound(ARRAY, { item: definitionOf(item) }, options)
}
