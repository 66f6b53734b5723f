import { isBare } from '../../query/pairs.js'
import { decodeText } from '../../query/percent.js'
import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { refuse } from '../problems.js'
import { warnOnce } from '../unknown-options.js'
import { scalar, type ScalarKind } from './scalar.js'

declare const process: { env: { NODE_ENV?: string } }

export interface BooleanOptions extends CodecOptions<boolean> {
  /**
   * What `key=` means: `true` unless given, or `'unset'`, for a select's blank option. A bare `?key` is always true.
   *
   * Unless this is given, `key=` gets a warning in development. `URLSearchParams` and some servers turn `?key` into
   * `?key=`, so give such a flag `true`.
   */
  blank?: true | 'unset'
}

const isTrue = (text: string) => /^(?:true|1|yes|on)$/i.test(text)
const isFalse = (text: string) => /^(?:false|0|no|off)$/i.test(text)

const BOOLEAN: ScalarKind<BooleanOptions> = {
  type: 'boolean',
  validate() {
    if (![undefined, true, 'unset'].includes(this.options.blank)) throw new TypeError("blank is true or 'unset'")
  },
  gather(earlier, pair) {
    const { blank } = this.options
    const text = blank === 'unset' && isBare(pair) ? 'true' : decodeText(pair.raw)
    try {
      if (process.env.NODE_ENV !== 'production' && !blank && !text && earlier === undefined && !isBare(pair)) {
        warnOnce(
          `boolean() reads "${pair.key}=" as true. If that is a select's blank option, declare it with ` +
            "{ blank: 'unset' }. To keep it true, declare it with { blank: true }.",
        )
      }
    } catch {
      // A page with no bundler has no `process`.
    }
    if (earlier === undefined || (!earlier && blank === 'unset')) return text
    // A ticked checkbox comes after its hidden field in Rails, and before it in ASP.NET.
    return isFalse(earlier) && isTrue(text) ? text : earlier
  },
  decode(text) {
    // Our own spellings need no pattern.
    if (text === 'true' || text === 'false') return text === 'true'
    // Routers and URLSearchParams rewrite a bare `?debug` as `?debug=`.
    if (!text) return this.options.blank === 'unset' ? undefined : true
    return isTrue(text) || (isFalse(text) ? false : refuse('true or false'))
  },
  encode: value => (typeof value === 'boolean' ? String(value) : refuse('true or false')),
}

/** `true` or `false`. Also reads `1`, `yes`, `on` and their opposites, and a bare `?debug` as true. */
export function boolean(options: WithDefault<BooleanOptions, boolean>): Codec<boolean>
export function boolean(options?: BooleanOptions): Codec<boolean | undefined>
export function boolean(options?: BooleanOptions): Codec<unknown> {
  return scalar(BOOLEAN, options)
}
