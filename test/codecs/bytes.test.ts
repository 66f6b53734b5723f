// @vitest-environment node
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { bytes } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, holds, read, write } from './support.ts'

const zBase32 = bytes({ encoding: 'z-base32' })

describe('bytes', () => {
  it("agrees with Buffer's base64url", () => {
    holds(
      fc.property(fc.uint8Array({ minLength: 1 }), value => {
        const query = `p=${Buffer.from(value).toString('base64url')}`
        expect(write(bytes(), value)).toBe(query)
        expect(read(bytes(), query)).toEqual(accepted(value))
      }),
    )
  })

  it.each([
    [[0xf0, 0xbf, 0xc7], '6n9hq'],
    [[0xd4, 0x7a, 0x04], '4t7ye'],
    [[0], 'yy'],
  ])('writes %o in z-base32, and reads it in any letter case', (numbers, text) => {
    expect(write(zBase32, Uint8Array.from(numbers))).toBe(`p=${text}`)
    expect(read(zBase32, `p=${text.toUpperCase()}`)).toEqual(accepted(Uint8Array.from(numbers)))
  })

  it('reads padding', () => expect(read(bytes(), 'p=AQ%3D%3D')).toEqual(accepted(Uint8Array.of(1))))

  it.each([
    [bytes(), 'A'],
    [bytes(), 'AR'],
    [bytes(), 'A/8'],
    [bytes(), 'A😀'],
    [zBase32, 'yyy'],
    [zBase32, 'l0'],
  ])('reports text that is cut short or foreign (%#)', (codec, text) => {
    expect(read(codec, `p=${text}`)).toEqual({ issues: [expect.stringMatching(/^p: expected (base64url|z-base32)/)] })
  })

  it('keeps to a length', () => {
    expect(read(bytes({ length: 2 }), 'p=AQ').issues).toEqual(['p: expected 2 bytes, found "AQ"'])
    expect(() => write(bytes({ length: 2 }), Uint8Array.of(1))).toThrow('p: expected 2 bytes')
  })

  it('writes a Buffer and a Uint8Array of another frame, but no plain array', () => {
    expect(write(bytes(), Buffer.of(1))).toBe('p=AQ')
    expect(write(bytes(), runInNewContext('Uint8Array.of(1)'))).toBe('p=AQ')
    expect(() => write(bytes(), [1])).toThrow('p: expected a Uint8Array')
  })

  it('refuses an unknown encoding', () => expect(() => bytes({ encoding: 'hex' })).toThrow('use base64url or z-base32'))
})
