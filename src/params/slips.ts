// Types that turn a newcomer's usual slips into a sentence in the compiler's error.
import type { Codec, Schema } from '../codecs/codec.js'
import type { HandleOptions } from '../handles/types.js'

type Foreign = { '~standard': unknown }

/** A codec, or the sentence that says why `Given` is none. */
type CodecFor<Given> = [Given] extends [Foreign]
  ? 'Put it in an object schema, and pass that to fromSchema, from liveparams/standard-schema'
  : [Given] extends [(...options: never[]) => unknown]
    ? 'Call the codec: integer(), not integer'
    : [Given] extends [Codec<unknown>]
      ? Codec<unknown>
      : [Given] extends [HandleOptions]
        ? 'Options come after the codec, as in params(key, string(), options)'
        : 'Expected a codec. A default goes inside one, as in integer({ default: 1 })'

type TargetFor<Given> = [Given] extends [string]
  ? string
  : [Given] extends [Foreign]
    ? 'Pass it through fromSchema, from liveparams/standard-schema'
    : [Given] extends [Codec<unknown>]
      ? 'The key comes before the codec, as in params(key, codec)'
      : [Given] extends [object]
        ? Schema & { [Key in keyof Given]: CodecFor<Given[Key]> }
        : string

type OptionsFor<Given> = [Given] extends [{ shallow: unknown }]
  ? 'There is no shallow. Use revalidate, which means the opposite'
  : [Given] extends [{ history: unknown }]
    ? 'There is no history. Use updateMode'
    : HandleOptions

type AreRight<Options> = [Options] extends [HandleOptions | undefined]
  ? [Exclude<keyof Options, keyof HandleOptions>] extends [never]
    ? true
    : false
  : false

/** Something is wrong with a call that comes this far. If its options are right, it is the codec. */
type CodecBefore<Options, Given> = [Given, AreRight<Options>] extends [Codec<unknown>, true]
  ? 'Expected one codec, not a union of several or with undefined'
  : CodecFor<Given>

/** `Expected`, in a form from which the compiler infers `Given`. */
type Seeing<Given, Expected> = [Given] extends [never] ? Given : Expected

export type Target<Given> = Seeing<Given, TargetFor<Given>>
export type Second<First, Given, Options> = Seeing<
  Given,
  [First] extends [string] ? CodecBefore<Options, Given> : OptionsFor<Given>
>
export type Third<First, Given> = Seeing<Given, [First] extends [string] ? OptionsFor<Given> : undefined>
