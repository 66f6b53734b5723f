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
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = options
  checkEnum(options.enum, value)
  if (minimum !== undefined && value < minimum) refuse(`at least ${minimum}`)
  if (maximum !== undefined && value > maximum) refuse(`at most ${maximum}`)
  if (exclusiveMinimum !== undefined && value <= exclusiveMinimum) refuse(`more than ${exclusiveMinimum}`)
  if (exclusiveMaximum !== undefined && value >= exclusiveMaximum) refuse(`less than ${exclusiveMaximum}`)
}
