// @vitest-environment node
import { custom, ParamError } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, read, write } from './support.ts'

const size = options =>
  custom({
    decode(text) {
      const [, width, height] = /^(\d+) x (\d+)$/.exec(text) ?? []
      if (!width) throw new Error('expected a size such as 4 x 3')
      return { width: Number(width), height: Number(height) }
    },
    encode: ({ width, height }) => `${width} x ${height}`,
    ...options,
  })

describe('custom', () => {
  it('hands its functions plain text and does the percent-encoding', () => {
    expect(write(size(), { width: 4, height: 3 })).toBe('p=4%20x%203')
    expect(read(size(), 'p=4+x%203')).toEqual(accepted({ width: 4, height: 3 }))
  })

  it('turns what decode throws into an issue', () => {
    expect(read(size(), 'p=big').issues).toEqual(['p: expected a size such as 4 x 3, found "big"'])
  })

  it.each([undefined, null, NaN])('reports a decode that gives %s', nothing => {
    expect(read(size({ decode: () => nothing }), 'p=x')).toEqual({ issues: [expect.stringContaining('found "x"')] })
  })

  it.each([0, false, ''])('takes %o from decode as a value', value => {
    expect(read(size({ decode: () => value }), 'p=x')).toEqual(accepted(value))
  })

  it('takes an empty value as not set', () => expect(read(size(), 'p=')).toEqual(accepted(undefined)))

  it('leaves out a value that is written as its default is', () => {
    expect(write(size({ default: { width: 4, height: 3 } }), { width: '4', height: '3' })).toBe('')
  })

  it.each([() => 7, value => value.missing.part])('throws a ParamError if encode fails (%#)', encode => {
    expect(() => write(size({ encode }), {})).toThrow(ParamError)
  })

  it('asks for both functions when declared', () => {
    expect(() => custom({ decode: Number })).toThrow('custom() needs a decode and an encode function')
  })
})
