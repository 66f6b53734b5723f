import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { refuse } from '../problems.js'
import { scalar, type ScalarKind } from './scalar.js'

// The empty text is a bare `?debug`, which routers and URLSearchParams rewrite as `?debug=`.
const TRUE = ['true', '1', 'yes', 'on', '']
const FALSE = ['false', '0', 'no', 'off']

const BOOLEAN: ScalarKind<CodecOptions<boolean>> = {
  type: 'boolean',
  decode(text) {
    const word = text.toLowerCase()
    return TRUE.includes(word) || (FALSE.includes(word) ? false : refuse('true or false'))
  },
  encode: value => (typeof value === 'boolean' ? String(value) : refuse('true or false')),
}

/** `true` or `false`. Also reads `1`, `yes`, `on` and their opposites, and a bare `?debug` as true. */
export function boolean(options: WithDefault<CodecOptions<boolean>, boolean>): Codec<boolean>
export function boolean(options?: CodecOptions<boolean>): Codec<boolean | undefined>
export function boolean(options?: CodecOptions<boolean>): Codec<unknown> {
  return scalar(BOOLEAN, options)
}
