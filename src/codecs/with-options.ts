import { definitionOf, type Codec, type CodecDefinition, type CodecOptions } from './codec.js'
import type { ArrayOptions } from './compound/array.js'
import type { ListOptions } from './compound/list.js'
import { declareCodec } from './declare.js'
import type { RefinedCodec } from './refine.js'
import type { BooleanOptions } from './scalars/boolean.js'
import type { NumberOptions } from './scalars/limits.js'
import type { StringOptions } from './scalars/string.js'
import type { TimestampOptions } from './scalars/timestamp.js'

/** A copy with other members. A refined codec leaves its work to the one inside, so that one gets them too. */
export function redefine(codec: CodecDefinition, members: Partial<CodecDefinition>): CodecDefinition {
  const { inner } = codec as Partial<RefinedCodec>
  const options = { ...codec.options, ...members.options }
  return { ...codec, ...members, options, ...(inner && { inner: redefine(inner, members) }) }
}

type Given<T> = Exclude<T, undefined>

/** A codec's type tells only its value, so these are the options of all the codecs for such a value. */
type AllOptions<T> = [T] extends [string]
  ? StringOptions
  : [T] extends [number | bigint]
    ? NumberOptions<T, T | number>
    : [T] extends [boolean]
      ? BooleanOptions
      : [T] extends [Date]
        ? TimestampOptions
        : [T] extends [unknown[]]
          ? ArrayOptions<unknown> & ListOptions<unknown>
          : CodecOptions<T>

type Options<T> = NoInfer<Omit<AllOptions<Given<T>>, 'default' | 'enum'>>
type Default<T> = NoInfer<Given<T> | Readonly<Given<T>>>

/**
 * The same codec with other options, such as a default or a name. An option given as `undefined` is taken away.
 * The codec that you pass stays as it is.
 *
 * Its type follows the default. On a `refine` codec the new default skips the steps.
 */
export function withOptions<T>(codec: Codec<T>, options: Options<T> & { default: Default<T> }): Codec<Given<T>>
export function withOptions<T>(
  codec: Codec<T>,
  options: Options<T> & { default: Default<T> | undefined },
): Codec<T | undefined>
export function withOptions<T>(codec: Codec<T>, options: Options<T>): Codec<T>
export function withOptions(codec: Codec<unknown>, options: CodecOptions<unknown>): Codec<unknown> {
  return declareCodec(redefine(definitionOf(codec), { options }))
}
