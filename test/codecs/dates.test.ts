// @vitest-environment node
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { date, dateTime, ParamError } from 'liveparams'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { accepted, holds, read, write } from './support.ts'

afterEach(() => vi.unstubAllEnvs())

describe('date', () => {
  it.each([
    ['2026-05-01', '2026-05-01'],
    ['2026-5-1', '2026-05-01'],
    ['2026/05/01', '2026-05-01'],
    ['2026%2F5%2F1', '2026-05-01'],
    ['2024-02-29', '2024-02-29'],
    ['0099-12-31', '0099-12-31'],
    ['', undefined],
  ])('reads "%s"', (text, day) => expect(read(date(), `p=${text}`)).toEqual(accepted(day)))

  it.each(['01/05/2026', '2026-02-29', '2026-04-31', '2026-13-01', '2026-00-10', '2026-05/01', '26-05-01', '2026-05'])(
    'reports %s',
    text => {
      expect(read(date(), `p=${text}`)).toEqual({
        issues: [`p: expected a day that exists, written as 2026-05-10, found "${text}"`],
      })
    },
  )

  it.each([new Date(0), '2026-02-30', '2026-05-01T00:00:00Z', ''])('refuses to write %o', value => {
    expect(() => write(date(), value)).toThrow(ParamError)
  })
})

describe('dateTime', () => {
  it.each([
    ['2026-05-10T14:30:00Z', '2026-05-10T14:30:00Z'],
    ['2026-05-10t14:30:00z', '2026-05-10T14:30:00Z'],
    ['2026-05-10T14:30:00%2B02:00', '2026-05-10T12:30:00Z'],
    ['2026-05-10T14:30:00+02:00', '2026-05-10T12:30:00Z'],
    ['2026-05-10+14:30:00+0545', '2026-05-10T08:45:00Z'],
    ['2026-05-10T23:30:00-03:30', '2026-05-11T03:00:00Z'],
    ['2026-05-10T14:30:00.5Z', '2026-05-10T14:30:00.500Z'],
    ['2026-05-10T14:30:00.123999Z', '2026-05-10T14:30:00.123Z'],
    ['2026-05-10T14:30', '2026-05-10T14:30:00Z'],
    ['2026-05-10', '2026-05-10T00:00:00Z'],
    ['2016-12-31T23:59:60Z', '2017-01-01T00:00:00Z'],
  ])('reads %s', (text, instant) => expect(read(dateTime(), `p=${text}`)).toEqual(accepted(new Date(instant))))

  it.each([
    '2026-02-30T00:00:00Z',
    '2026-05-10T24:00:00Z',
    '2026-05-10T14Z',
    '1778423400',
    'May 10 2026',
    '999999-01-01',
  ])('reports %s', text =>
    expect(read(dateTime(), `p=${text}`)).toEqual({ issues: [expect.stringContaining('a date and time')] }),
  )

  it('takes an empty value as not set', () => expect(read(dateTime(), 'p=')).toEqual(accepted(undefined)))

  it('writes UTC, also for a Date of another frame', () => {
    expect(write(dateTime(), runInNewContext('new Date(0)'))).toBe('p=1970-01-01T00%3A00%3A00.000Z')
  })

  it.each([new Date(NaN), '2026-05-10T14:30:00Z', 0])('refuses to write %o', value => {
    expect(() => write(dateTime(), value)).toThrow('p: expected a valid Date')
  })

  it('leaves out an instant equal to its default, and hands out copies of the default', () => {
    const codec = dateTime({ default: new Date(5) })
    expect(write(codec, new Date(5))).toBe('')
    read(codec, '').value.setTime(6)
    expect(read(codec, '').value).toEqual(new Date(5))
  })

  it('reads back every instant that Date can hold', () => {
    holds(
      fc.property(fc.date({ noInvalidDate: true }), instant => {
        expect(read(dateTime(), write(dateTime(), instant))).toEqual(accepted(instant))
      }),
    )
  })
})

it.each([
  ['Pacific/Kiritimati', -840],
  ['Pacific/Pago_Pago', 660],
])('days and instants are the same in %s', (zone, offset) => {
  vi.stubEnv('TZ', zone)
  expect(new Date('2026-05-10').getTimezoneOffset()).toBe(offset)
  expect(write(date(), '2026-05-10')).toBe('p=2026-05-10')
  expect(read(date(), 'p=2026-05-10')).toEqual(accepted('2026-05-10'))
  expect(read(dateTime(), 'p=2026-05-10T00:00')).toEqual(accepted(new Date('2026-05-10T00:00Z')))
})
