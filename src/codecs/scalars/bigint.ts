import type { Codec, WithDefault } from '../codec.js'
import { refuse } from '../problems.js'
import { checkRange, type NumberOptions } from './limits.js'
import { isBlank, scalar, type ScalarKind } from './scalar.js'

export type BigintOptions<T = bigint> = NumberOptions<T, bigint | number>

// The exponent is kept short, so that a few characters cannot ask for a huge number.
const DECIMAL = /^(?=[+-]?\.?\d)([+-]?\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i

function parse(text: string): bigint {
  const [, whole, fraction = '', exponent = 0] = DECIMAL.exec(text.trim()) ?? refuse('an integer')
  const digits = BigInt(whole + fraction)
  const shift = Number(exponent) - fraction.length
  const scale = 10n ** BigInt(Math.abs(shift))
  if (shift >= 0) return digits * scale
  return digits % scale ? refuse('an integer') : digits / scale
}

function check(value: unknown, options: BigintOptions): bigint {
  if (typeof value !== 'bigint') refuse('a bigint')
  checkRange(value, options)
  if (options.multipleOf && value % BigInt(options.multipleOf)) refuse(`a multiple of ${options.multipleOf}`)
  return value
}

const BIGINT: ScalarKind<BigintOptions> = {
  type: 'bigint',
  decode(text) {
    return isBlank(text) ? undefined : check(parse(text), this.options)
  },
  encode(value) {
    return String(check(value, this.options))
  },
}

/** An integer of any size. */
export function bigint<const T extends bigint = bigint>(
  options: WithDefault<BigintOptions<T>, NoInfer<T>>,
): Codec<NoInfer<T>>
export function bigint<const T extends bigint = bigint>(options?: BigintOptions<T>): Codec<NoInfer<T> | undefined>
export function bigint(options?: BigintOptions): Codec<unknown> {
  return scalar(BIGINT, options)
}
