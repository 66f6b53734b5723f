import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { copyValue } from '../copy.js'
import { hasTag } from '../kinds.js'
import { refuse } from '../problems.js'
import { isBlank, scalar, type ScalarKind } from './scalar.js'

export interface BytesOptions extends CodecOptions<Uint8Array> {
  /** `'base64url'` unless given. z-base32 is longer, but ignores letter case and so can stand in a host name. */
  encoding?: 'base64url' | 'z-base32'
  /** The exact number of bytes. */
  length?: number
}

const ENCODINGS = {
  base64url: { bits: 6, alphabet: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_' },
  'z-base32': { bits: 5, alphabet: 'ybndrfg8ejkmcpqxot1uwisza345h769' },
}

/** Cuts the bits of some numbers into numbers of another width. The last is filled up with zeros. */
function regroup(numbers: Iterable<number>, fromBits: number, toBits: number): number[] {
  const groups: number[] = []
  let buffer = 0
  let held = 0
  for (const number of numbers) {
    buffer = (buffer << fromBits) | number
    for (held += fromBits; held >= toBits; held -= toBits)
      groups.push((buffer >> (held - toBits)) & ((1 << toBits) - 1))
  }
  if (held) groups.push((buffer << (toBits - held)) & ((1 << toBits) - 1))
  return groups
}

const isBytes = (value: unknown): value is Uint8Array => hasTag(value, 'Uint8Array')

function check(value: unknown, { length }: BytesOptions): Uint8Array {
  if (!isBytes(value)) refuse('a Uint8Array')
  return length === undefined || value.length === length ? value : refuse(`${length} bytes`)
}

const BYTES: ScalarKind<BytesOptions> = {
  type: 'bytes',
  decode(text) {
    if (isBlank(text)) return undefined
    const { encoding = 'base64url' } = this.options
    const { bits, alphabet } = ENCODINGS[encoding]
    const characters = encoding === 'base64url' ? text.replace(/==?$/, '') : text.toLowerCase()
    const digits = Array.from(characters, character => alphabet.indexOf(character))
    const length = Math.floor((digits.length * bits) / 8)
    const groups = regroup(digits, bits, 8)
    // A whole spare character, or spare bits that are set, mean that the text was cut short.
    if (digits.includes(-1) || (digits.length * bits) % 8 >= bits || groups[length]) refuse(encoding)
    return check(Uint8Array.from(groups.slice(0, length)), this.options)
  },
  encode(value) {
    const { bits, alphabet } = ENCODINGS[this.options.encoding ?? 'base64url']
    return regroup(check(value, this.options), 8, bits)
      .map(digit => alphabet[digit])
      .join('')
  },
  copy: copyValue,
}

/**
 * Binary data as a `Uint8Array`, written with no padding.
 *
 * It also reads base64url with padding, and z-base32 in any letter case. Text that was cut short is an issue.
 */
export function bytes(options: WithDefault<BytesOptions, Uint8Array>): Codec<Uint8Array>
export function bytes(options?: BytesOptions): Codec<Uint8Array | undefined>
export function bytes(options: BytesOptions = {}): Codec<unknown> {
  if (options.encoding && !Object.hasOwn(ENCODINGS, options.encoding)) {
    throw new TypeError(`There is no encoding ${options.encoding}; use base64url or z-base32`)
  }
  return scalar(BYTES, options)
}
