// @vitest-environment node
import fc from 'fast-check'
import { bigint, integer, number, ParamError } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, holds, read, write } from './support.ts'

describe.each([
  ['integer', integer, Number],
  ['number', number, Number],
  ['bigint', bigint, BigInt],
])('%s', (_, codec, of) => {
  it.each([
    ['42', 42],
    ['-42', -42],
    ['0', 0],
    ['-0', 0],
    ['%2042%20', 42],
    ['%2B42', 42],
    ['+42', 42],
    ['007', 7],
    ['1e3', 1000],
    ['1E%2B3', 1000],
    ['1.5e1', 15],
    ['.5e1', 5],
    ['500e-2', 5],
    ['5.0', 5],
    ['5.', 5],
  ])('reads %s', (text, value) => expect(read(codec(), `p=${text}`)).toEqual(accepted(of(value))))

  it.each(['12px', '1,5', '0x10', '0b1', '0o7', '1_000', '1 000', 'NaN', 'Infinity', '--1', '-', '.', 'e1', '1e', '١'])(
    'reports %s and gives the default',
    text => {
      expect(read(codec({ default: of(9) }), `p=${text}`)).toEqual({
        value: of(9),
        issues: [expect.stringMatching(`^p: expected an? .*, found "${text}"$`)],
      })
    },
  )

  it.each(['p=', 'p', 'p=%20'])('takes %s as not set', query => {
    expect(read(codec(), query)).toEqual(accepted(undefined))
    expect(read(codec({ default: of(9) }), query)).toEqual(accepted(of(9)))
  })

  it.each([
    [{ minimum: 1 }, 1, 0, 'at least 1'],
    [{ minimum: 0 }, 0, -1, 'at least 0'],
    [{ maximum: 0 }, 0, 1, 'at most 0'],
    [{ exclusiveMinimum: 0 }, 1, 0, 'more than 0'],
    [{ exclusiveMaximum: 10 }, 9, 10, 'less than 10'],
    [{ multipleOf: 5 }, -15, 12, 'a multiple of 5'],
    [{ enum: [of(10), of(20)] }, 20, 15, 'one of 10, 20'],
  ])('keeps to %o in both directions', (options, good, bad, expected) => {
    expect(read(codec(options), `p=${good}`)).toEqual(accepted(of(good)))
    expect(write(codec(options), of(good))).toBe(`p=${good}`)
    expect(read(codec(options), `p=${bad}`).issues).toEqual([`p: expected ${expected}, found "${bad}"`])
    expect(() => write(codec(options), of(bad))).toThrow(`p: expected ${expected}, found ${bad}`)
  })

  it.each([['1'], [NaN], [Infinity], [true], [[1]], [{}]])('refuses to write %o', value => {
    expect(() => write(codec(), value)).toThrow(ParamError)
  })
})

describe('the edges of each number type', () => {
  it.each(['1.5', '1e-1', '9007199254740992', '9007199254740993', '-9007199254740993', '1e16'])(
    'integer reports %s',
    text => expect(read(integer(), `p=${text}`)).toEqual({ value: undefined, issues: [expect.any(String)] }),
  )

  it('number reports what overflows', () => expect(read(number(), 'p=1e999').issues).toHaveLength(1))

  it('number allows for rounding in multipleOf', () => {
    expect(read(number({ multipleOf: 0.1 }), 'p=0.3')).toEqual(accepted(0.3))
    expect(read(number({ multipleOf: 0.01 }), 'p=19.99')).toEqual(accepted(19.99))
    expect(read(number({ multipleOf: 0.1 }), 'p=0.35').issues).toHaveLength(1)
  })

  it('number encodes the plus of an exponent, and writes -0 as 0', () => {
    expect(write(number(), 1e21)).toBe('p=1e%2B21')
    expect(write(number(), -0)).toBe('p=0')
  })

  it('bigint keeps every digit', () => {
    expect(read(bigint(), 'p=9007199254740993')).toEqual(accepted(9007199254740993n))
    expect(read(bigint({ maximum: 2n ** 63n - 1n }), 'p=9223372036854775808').issues).toHaveLength(1)
  })

  it.each(['1.5', '1e-1', '1e999999999'])('bigint reports %s', text => {
    expect(read(bigint(), `p=${text}`).issues).toEqual([`p: expected an integer, found "${text}"`])
  })

  it.each([
    ['integer', integer(), fc.maxSafeInteger()],
    ['number', number(), fc.double({ noNaN: true, noDefaultInfinity: true }).map(value => value + 0)],
    ['bigint', bigint(), fc.bigInt()],
  ])('%s reads back what it wrote', (_, codec, values) => {
    holds(fc.property(values, value => void expect(read(codec, write(codec, value))).toEqual(accepted(value))))
  })
})
