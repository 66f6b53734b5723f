import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { refuse } from '../problems.js'
import { checkEnum, scalar, type ScalarKind } from './scalar.js'

export interface StringOptions<T extends string = string> extends CodecOptions<NoInfer<T>> {
  /** The only values. The URL may use any letter case where just one of them matches. */
  enum?: readonly T[]
  /** Matched anywhere in the value, as in JSON Schema. Anchor it with `^` and `$`. */
  pattern?: string | RegExp
  /** In code points, as in JSON Schema. */
  minLength?: number
  maxLength?: number
}

function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u')
  } catch {
    // Many published patterns hold escapes, such as `\_`, that Unicode mode forbids.
    return new RegExp(pattern)
  }
}

function check(value: unknown, { enum: members, pattern, minLength, maxLength }: StringOptions): string {
  if (typeof value !== 'string') refuse('a string')
  checkEnum(members, value)
  if (minLength && [...value].length < minLength) refuse(`at least ${minLength} characters`)
  if (maxLength !== undefined && [...value].length > maxLength) refuse(`at most ${maxLength} characters`)
  // `search` ignores `lastIndex`, so a global pattern answers the same each time.
  if (pattern && value.search(typeof pattern === 'string' ? compile(pattern) : pattern) < 0) {
    refuse(`a match for ${pattern}`)
  }
  return value
}

function matchMember(members: readonly string[], text: string): string {
  const matches = members.filter(member => member.toLowerCase() === text.toLowerCase())
  return matches.length === 1 ? matches[0]! : text
}

const STRING: ScalarKind<StringOptions> = {
  type: 'string',
  decode(text) {
    const members = this.options.enum
    if (!members || members.includes(text)) return check(text, this.options)
    // The blank option of a `<select>` means "not set".
    return text ? check(matchMember(members, text), this.options) : undefined
  },
  encode(value) {
    return check(value, this.options)
  },
}

/** Text. With `enum` its type is the union of the members. */
export function string<const T extends string = string>(
  options: WithDefault<StringOptions<T>, NoInfer<T>>,
): Codec<NoInfer<T>>
export function string<const T extends string = string>(options?: StringOptions<T>): Codec<NoInfer<T> | undefined>
export function string(options?: StringOptions): Codec<unknown> {
  return scalar(STRING, options)
}
