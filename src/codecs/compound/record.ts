import { definitionOf, type Codec, type CodecDefinition, type CodecOptions, type WithDefault } from '../codec.js'
import { refuse } from '../problems.js'
import type { RestCodec } from '../schema.js'
import { decodeChild, encodeChild } from './children.js'
import { compound, type CompoundKind } from './compound.js'
import { entriesOf, put } from './properties.js'
import { takeTheRest } from './the-rest.js'

const RECORD: CompoundKind<{ item: CodecDefinition }> & Pick<RestCodec, 'takeTheRest'> = {
  type: 'record',
  takeTheRest,
  decode(wire, problems) {
    if (!(wire instanceof Map)) refuse('an object')
    const value: Record<string, unknown> = {}
    let anyRead = false
    for (const [key, each] of wire) {
      const item = decodeChild(this.item, key, each, problems)
      if (item == null) continue
      put(value, key, item)
      anyRead = true
    }
    return anyRead || !wire.size ? value : undefined
  },
  encode(value, problems) {
    return new Map(entriesOf(value).map(([key, item]) => [key, encodeChild(this.item, key, item, problems)]))
  },
}

type RecordOf<T> = Record<string, Exclude<T, undefined>>

/**
 * An object with any keys. In the default style it takes every key that no other param of its schema claims; use
 * `deepObject` or `brackets` to keep it under its name.
 *
 * On a handle of its own, a record in the default style owns the whole query.
 */
export function record<T>(
  value: Codec<T>,
  options: WithDefault<CodecOptions<NoInfer<RecordOf<T>>>, NoInfer<RecordOf<T>>>,
): Codec<RecordOf<T>>
export function record<T>(value: Codec<T>, options?: CodecOptions<NoInfer<RecordOf<T>>>): Codec<RecordOf<T> | undefined>
export function record(value: Codec<unknown>, options?: CodecOptions<unknown>): Codec<unknown> {
  return compound(RECORD, { item: definitionOf(value) }, options)
}
