import type { CodecOptions } from '../codec.js'
import { refuse } from '../problems.js'
import { checkEnum } from './scalar.js'

export interface NumberOptions<T = number, Limit = number> extends CodecOptions<NoInfer<T>> {
  /** The only values. */
  enum?: readonly T[]
  minimum?: Limit
  maximum?: Limit
  exclusiveMinimum?: Limit
  exclusiveMaximum?: Limit
  multipleOf?: Limit
}

/** Checks all the limits but `multipleOf`, whose arithmetic differs between numbers and bigints. */
export function checkRange<T extends number | bigint>(value: T, options: NumberOptions<T, number | bigint>): void {
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = options
  checkEnum(options.enum, value)
  if (value < minimum) refuse(`at least ${minimum}`)
  if (value > maximum) refuse(`at most ${maximum}`)
  if (value <= exclusiveMinimum) refuse(`more than ${exclusiveMinimum}`)
  if (value >= exclusiveMaximum) refuse(`less than ${exclusiveMaximum}`)
}
