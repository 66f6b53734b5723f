// Each of these joins a parameter's type. It is `never` for a right argument, and else names the cause in the error.
import type { Signal } from '@angular/core'
import type { Codec, HandleOptions } from '../../src/index.js'

/** Fits no argument. */
export interface Slip<Cause extends string> {
  readonly '~cause': Cause & never
}

/** `Found`, in a form from which the compiler infers `Given`. */
type Seeing<Given, Found> = [Given] extends [never] ? Given : Found

export type KeySlip<Given> = Seeing<
  Given,
  Given extends string | Signal<unknown> ? never : Slip<'The key comes first. A schema goes to injectParamGroup'>
>

export type CodecSlip<Given> = Seeing<
  Given,
  Given extends Codec<unknown> | Signal<unknown> | undefined
    ? never
    : Given extends (...options: never[]) => unknown
      ? Slip<'Call the codec: integer(), not integer. One that changes goes in computed()'>
      : Given extends HandleOptions
        ? Slip<'Options come after the codec'>
        : Slip<'A default goes inside a codec, as in integer({ default: 1 })'>
>
