import type { Codec, WithDefault } from '../codec.js'
import { refuse } from '../problems.js'
import { checkRange, type NumberOptions } from './limits.js'
import { isBlank, scalar, type ScalarKind } from './scalar.js'

/** Allows for the rounding that keeps 0.3 from being an exact multiple of 0.1. */
function isMultiple(value: number, step: number): boolean {
  const slack = Number.isInteger(step) ? 0 : Math.abs(value) * 1e-15
  return Math.abs(value - Math.round(value / step) * step) <= slack
}

function numberKind(type: 'integer' | 'number', isValid: (value: unknown) => boolean): ScalarKind<NumberOptions> {
  function check(value: number, options: NumberOptions): number {
    if (!isValid(value))
      refuse(type === 'number' ? 'a number' : Number.isInteger(value) ? 'a safe integer' : 'an integer')
    checkRange(value, options)
    if (options.multipleOf && !isMultiple(value, options.multipleOf)) refuse(`a multiple of ${options.multipleOf}`)
    return value
  }
  return {
    type,
    decode(text) {
      // Adding 0 turns -0 into 0.
      const value = Number(text) + 0
      // `Number` also takes a blank, 0x10, 0b1 and 0o7.
      return !value && isBlank(text) ? undefined : check(/[box]/i.test(text) ? NaN : value, this.options)
    },
    encode(value) {
      return `${check(value as number, this.options)}`
    },
  }
}

const INTEGER = /* @__PURE__ */ numberKind('integer', value => Number.isSafeInteger(value))
const NUMBER = /* @__PURE__ */ numberKind('number', value => Number.isFinite(value))

/** A safe integer. */
export function integer<const T extends number = number>(
  options: WithDefault<NumberOptions<T>, NoInfer<T>>,
): Codec<NoInfer<T>>
export function integer<const T extends number = number>(options?: NumberOptions<T>): Codec<NoInfer<T> | undefined>
export function integer(options?: NumberOptions): Codec<unknown> {
  return scalar(INTEGER, options)
}

/** A finite number. */
export function number<const T extends number = number>(
  options: WithDefault<NumberOptions<T>, NoInfer<T>>,
): Codec<NoInfer<T>>
export function number<const T extends number = number>(options?: NumberOptions<T>): Codec<NoInfer<T> | undefined>
export function number(options?: NumberOptions): Codec<unknown> {
  return scalar(NUMBER, options)
}
