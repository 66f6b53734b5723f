import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { copyByText } from '../copy.js'
import { refuse } from '../problems.js'
import { scalar, type ScalarKind } from './scalar.js'

export interface CustomOptions<T> extends CodecOptions<NoInfer<T>> {
  /** Takes decoded text, never empty. To refuse it, throw an error that says what you expected, or return nothing. */
  decode(text: string): T | undefined | null
  /** Gives the text for a value; the library percent-encodes it. Throw to refuse the value. */
  encode(value: NoInfer<T>): string
}

const CUSTOM: ScalarKind<CustomOptions<unknown>> = {
  type: 'custom',
  decode(text) {
    if (!text) return undefined
    const value = this.options.decode(text)
    return value == null || Number.isNaN(value) ? refuse('text that its decode function accepts') : value
  },
  encode(value) {
    const text: unknown = this.options.encode(value)
    return typeof text === 'string' ? text : refuse('a value that its encode function turns into a string')
  },
  copy: copyByText,
}

/** Any value that two functions of yours turn into text and back. */
export function custom<T>(options: WithDefault<CustomOptions<T>, NoInfer<T>>): Codec<T>
export function custom<T>(options: CustomOptions<T>): Codec<T | undefined>
export function custom(options: CustomOptions<unknown>): Codec<unknown> {
  if (!options?.decode || !options.encode) throw new TypeError('custom() needs a decode and an encode function')
  return scalar(CUSTOM, options)
}
