import type { Codec, CodecOptions, WithDefault } from '../codec.js'
import { isDate } from '../kinds.js'
import { refuse } from '../problems.js'
import { isBlank, scalar, type ScalarKind } from './scalar.js'

const DAY = /^(\d{4})([-/])(\d\d?)\2(\d\d?)$/
// A `+` that nobody encoded arrives as a space. Six-digit years are how `Date` writes those outside 0 to 9999.
const INSTANT =
  /^(\d{4}|[+-]?\d{6})-(\d\d)-(\d\d)(?:[t ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:\.(\d+))?)?(?:z|([+ -])([01]\d|2[0-3]):?([0-5]\d))?)?$/i

/** The start of a day in UTC, if there is such a day. */
function startOfDay(year: number, month: number, day: number): Date | undefined {
  const start = new Date(0)
  // `Date.UTC` would move the years 0 to 99 to the 1900s.
  start.setUTCFullYear(year, month - 1, day)
  return start.getUTCMonth() === month - 1 && start.getUTCDate() === day ? start : undefined
}

export function toDay(value: unknown): string {
  const [, year, , month, day] = (typeof value === 'string' && DAY.exec(value.trim())) || []
  const start = startOfDay(Number(year), Number(month), Number(day))
  return start?.toISOString().slice(0, 10) ?? refuse('a day that exists, written as 2026-05-10')
}

export function parseInstant(text: string): Date {
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', sign, zoneHour = 0, zoneMinute = 0] =
    INSTANT.exec(text.trim()) ?? []
  const offset = (Number(zoneHour) * 60 + Number(zoneMinute)) * (sign === '-' ? -1 : 1)
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'))
  const instant = startOfDay(Number(year), Number(month), Number(day))
  instant?.setUTCHours(Number(hour), Number(minute) - offset, Number(second), milliseconds)
  return isInstant(instant) ? instant : refuse('a date and time, written as 2026-05-10T14:30:00Z')
}

export const isInstant = (value: unknown): value is Date => isDate(value) && !Number.isNaN(value.getTime())

export const formatInstant = (value: unknown): string =>
  isInstant(value) ? value.toISOString() : refuse('a valid Date')

export const copyDate = (value: unknown): unknown => (isDate(value) ? new Date(value) : value)

const DATE: ScalarKind<CodecOptions<string>> = {
  type: 'date',
  decode: text => (isBlank(text) ? undefined : toDay(text)),
  encode: toDay,
}

const DATE_TIME: ScalarKind<CodecOptions<Date>> = {
  type: 'dateTime',
  decode: text => (isBlank(text) ? undefined : parseInstant(text)),
  encode: formatInstant,
  copy: copyDate,
}

/** A calendar day as `'2026-05-10'`: the same day in every time zone, and what `<input type="date">` holds. */
export function date(options: WithDefault<CodecOptions<string>, string>): Codec<string>
export function date(options?: CodecOptions<string>): Codec<string | undefined>
export function date(options?: CodecOptions<string>): Codec<unknown> {
  return scalar(DATE, options)
}

/**
 * An instant as a `Date`, written in RFC 3339 in UTC. Text with no zone is read as UTC.
 *
 * It also reads text with no seconds or no time, and a `+` that arrived as a space. `May 10 2026` and a Unix time are
 * issues.
 */
export function dateTime(options: WithDefault<CodecOptions<Date>, Date>): Codec<Date>
export function dateTime(options?: CodecOptions<Date>): Codec<Date | undefined>
export function dateTime(options?: CodecOptions<Date>): Codec<unknown> {
  return scalar(DATE_TIME, options)
}
