// @vitest-environment node
import fc from 'fast-check'
import { localDate, timestamp } from 'liveparams'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { accepted, holds, read, write } from './support.ts'

afterEach(() => vi.unstubAllEnvs())

describe('timestamp', () => {
  it('reads back any instant', () => {
    holds(
      fc.property(fc.date({ noInvalidDate: true }), at => {
        expect(read(timestamp(), write(timestamp(), at))).toEqual(accepted(at))
      }),
    )
  })

  it('writes the second that an instant lies in, and reads a fraction', () => {
    const seconds = timestamp({ unit: 's' })
    expect([write(seconds, new Date(1999)), write(seconds, new Date(-1))]).toEqual(['p=1', 'p=-1'])
    expect(read(seconds, 'p=1.5')).toEqual(accepted(new Date(1500)))
  })

  it.each(['2026-05-10', '12px', '0x10', '9'.repeat(17)])('reports %s', text => {
    expect(read(timestamp(), `p=${text}`).issues).toEqual([`p: expected a Unix time in ms, found "${text}"`])
  })

  it('refuses an unknown unit', () => expect(() => timestamp({ unit: 'sec' })).toThrow("unit is 'ms' or 's'"))
})

describe.each([timestamp, localDate])('%o', codec => {
  it('reads a blank as not set', () => expect(read(codec(), 'p=')).toEqual(accepted(undefined)))

  it.each([new Date(NaN), '2026-05-10', 0])('refuses to write %o', value => {
    expect(() => write(codec(), value)).toThrow('p: expected a valid Date')
  })
})

describe('localDate', () => {
  it.each([
    ['Pacific/Kiritimati', -840],
    ['Asia/Kolkata', -330],
    ['Europe/Berlin', -60],
    ['America/Havana', 300],
    ['America/Santiago', 180],
    ['Pacific/Pago_Pago', 660],
  ])('keeps every day of a year in %s', (zone, offset) => {
    vi.stubEnv('TZ', zone)
    expect(new Date(2024, 0, 1).getTimezoneOffset()).toBe(offset)
    const codec = localDate()
    for (let day = 1; day <= 366; day++) {
      const query = `p=${new Date(Date.UTC(2024, 0, day)).toISOString().slice(0, 10)}`
      expect(read(codec, query)).toEqual(accepted(new Date(2024, 0, day)))
      for (const hour of [0, 23]) expect(write(codec, new Date(2024, 0, day, hour))).toBe(query)
    }
  })

  it('keeps an early year, as a date input gives it while the year is typed', () => {
    expect(write(localDate(), read(localDate(), 'p=0020-05-10').value)).toBe('p=0020-05-10')
  })

  it('reports a day that the calendar or the zone lacks', () => {
    vi.stubEnv('TZ', 'Pacific/Apia')
    expect(read(localDate(), 'p=2026-02-30').issues).toEqual([expect.stringContaining('a day that exists')])
    expect(read(localDate(), 'p=2011-12-30').issues).toEqual([expect.stringContaining('in this time zone')])
  })
})
