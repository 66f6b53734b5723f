import { MAX_QUERY_LENGTH } from '../../query/pairs.js'
import {
  definitionOf,
  type Codec,
  type CodecDefinition,
  type CodecOptions,
  type Wire,
  type WithDefault,
} from '../codec.js'
import { problemOf, refuse, type Problem } from '../problems.js'
import { decodeChild, encodeChild } from './children.js'
import { compound, type CompoundKind } from './compound.js'
import { fingerprintOf } from './fingerprint.js'

export interface ArrayOptions<Item> extends CodecOptions<readonly Item[]> {
  /** A shorter list is refused whole. */
  minItems?: number
  /** A longer list is refused whole. */
  maxItems?: number
  /** A repeated item is dropped and reported on reading, and refused on writing. */
  uniqueItems?: boolean
}

type Limits = Pick<ArrayOptions<unknown>, 'minItems' | 'maxItems'>

interface ArrayCodec {
  item: CodecDefinition
  options: ArrayOptions<unknown>
}

/** No more items than `MAX_QUERY_LENGTH` can fit a query, so a longer list is refused before any work is done. */
export function checkLength(length: number, { minItems = 0, maxItems = MAX_QUERY_LENGTH }: Limits): void {
  if (length < minItems) refuse(`at least ${minItems} items`)
  if (length > maxItems) refuse(`at most ${maxItems} items`)
}

/** Gives a function that says whether an item is new, and reports it if it is not. */
function repeatFinder(codec: CodecDefinition, problems: Problem[]) {
  const seen = new Set<unknown>()
  return (item: unknown, index: number): boolean => {
    const isNew = seen.size < seen.add(fingerprintOf(codec, item)).size
    if (!isNew) problems.push(`[${index}]${problemOf('expected each item once', item)}`)
    return isNew
  }
}

const ARRAY: CompoundKind<ArrayCodec> = {
  type: 'array',
  decode(wire, problems) {
    if (!Array.isArray(wire)) refuse('a list')
    const known = problems.length
    const isNew = this.options.uniqueItems ? repeatFinder(this.item, problems) : undefined
    const items: unknown[] = []
    for (let index = 0; index < wire.length; index++) {
      const item = decodeChild(this.item, index, wire[index]!, problems)
      if (item !== undefined && (!isNew || isNew(item, index))) items.push(item)
    }
    // Nothing but bad items is no list at all, so the default stands in.
    if (!items.length && problems.length > known) return undefined
    checkLength(items.length, this.options)
    return items
  },
  encode(value, problems) {
    if (!Array.isArray(value)) refuse('a list')
    checkLength(value.length, this.options)
    const wire: Wire[] = []
    // By index, since `map` would skip the holes of a sparse array. A write reports only its first problem.
    for (let index = 0; index < value.length && !problems.length; index++) {
      wire.push(encodeChild(this.item, index, value[index], problems))
    }
    if (this.options.uniqueItems && !problems.length) value.every(repeatFinder(this.item, problems))
    return wire
  },
}

type Item<T> = Exclude<T, undefined>

/**
 * A list: `tags=a&tags=b`, or in another `style`. Bad items are reported, and the good ones stay.
 *
 * In every style it reads repeated keys, `key[]` and `key[0]`, and pipes and brackets raw or encoded. If no item is
 * good, the param has its default.
 */
export function array<T>(
  item: Codec<T>,
  options: WithDefault<ArrayOptions<NoInfer<Item<T>>>, readonly NoInfer<Item<T>>[]>,
): Codec<Item<T>[]>
export function array<T>(item: Codec<T>, options?: ArrayOptions<NoInfer<Item<T>>>): Codec<Item<T>[] | undefined>
export function array(item: Codec<unknown>, options?: ArrayOptions<unknown>): Codec<unknown> {
  return compound(ARRAY, { item: definitionOf(item) }, options)
}
