// Each joins a parameter's type. It is `never` for a right argument, and else puts the cause in the compiler's error.
import type { Codec } from '../../src/index.js'

/** `Cause` if `Given` is a `Wrong`. The outer test is never true, and makes the compiler infer `Given`. */
type If<Given, Wrong, Cause> = [Given] extends [never]
  ? Given
  : [Given] extends [Wrong]
    ? { [Key in Cause & string]: never }
    : never

export type KeySlip<Given> = If<Given, object, 'The key comes first. A schema goes to useParamGroup'>

export type CodecSlip<Given> =
  | If<Given, (...options: never[]) => Codec<unknown>, 'Call the codec: integer(), not integer'>
  | If<Given, string | number | boolean, 'A default goes inside a codec, as in integer({ default: 1 })'>
