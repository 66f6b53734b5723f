import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { refuse } from '../problems.js'
import { copyDate, isInstant, toDay } from './date.js'
import { isBlank, scalar, type ScalarKind } from './scalar.js'

const LOCAL_DATE: ScalarKind<CodecOptions<Date>> = {
  type: 'localDate',
  decode(text) {
    if (isBlank(text)) return undefined
    const day = toDay(text)
    // A time with no zone is local. Where the clocks skip midnight, this is the day's first moment.
    const start = new Date(`${day}T00:00`)
    return start.getDate() === Number(day.slice(-2)) ? start : refuse('a day that exists in this time zone')
  },
  encode(value) {
    if (!isInstant(value)) refuse('a valid Date')
    const year = String(value.getFullYear()).padStart(4, '0')
    return toDay(`${year}-${value.getMonth() + 1}-${value.getDate()}`)
  },
  copy: copyDate,
}

/** What a date picker gives: a `Date` at local midnight, written as `2026-05-10`. The time of day is left out. */
export function localDate(options: WithDefault<CodecOptions<Date>, Date>): Codec<Date>
export function localDate(options?: CodecOptions<Date>): Codec<Date | undefined>
export function localDate(options?: CodecOptions<Date>): Codec<unknown> {
  return scalar(LOCAL_DATE, options)
}
