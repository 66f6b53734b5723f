// @vitest-environment node
import fc from 'fast-check'
import { string } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, anyText, holds, read, write } from './support.ts'

describe('string', () => {
  it.each(['007', 'true', 'null', '[1]', ' a ', ''])('keeps "%s" as it is', text => {
    expect(read(string({ default: 'x' }), `p=${encodeURIComponent(text)}`)).toEqual(accepted(text))
  })

  it('writes the empty string, unless it is the default', () => {
    expect(write(string(), '')).toBe('p=')
    expect(write(string({ default: '' }), '')).toBe('')
  })

  it.each([false, true])('reads back any text with allowReserved %s', allowReserved => {
    const codec = string({ allowReserved })
    holds(fc.property(anyText, text => void expect(read(codec, write(codec, text))).toEqual(accepted(text))))
  })

  it('leaves a path readable under allowReserved', () => {
    expect(write(string({ allowReserved: true }), '/a/b?c=d&e')).toBe('p=/a/b?c%3Dd%26e')
  })

  it('refuses to write what is not a string', () => {
    expect(() => write(string(), 7)).toThrow('p: expected a string, found 7')
  })

  it('counts length in code points', () => {
    const codec = string({ minLength: 2, maxLength: 2 })
    expect(read(codec, 'p=😀😀')).toEqual(accepted('😀😀'))
    expect(read(codec, 'p=😀').issues).toEqual(['p: expected at least 2 characters, found "😀"'])
    expect(() => write(codec, 'abc')).toThrow('p: expected at most 2 characters, found "abc"')
  })

  it('may have a default outside its limits', () => {
    const codec = string({ minLength: 3, default: '' })
    expect(read(codec, '')).toEqual(accepted(''))
    expect(write(codec, '')).toBe('')
  })

  it.each([
    ['\\d', 'a1b', 'ab'],
    ['^\\p{L}$', 'é', '1'],
    ['^a\\_b$', 'a_b', 'ab'],
    [/^a$/gi, 'A', 'b'],
  ])('matches the pattern %s, the same each time', (pattern, good, bad) => {
    const codec = string({ pattern })
    expect([read(codec, `p=${good}`), read(codec, `p=${good}`)]).toEqual([accepted(good), accepted(good)])
    expect(read(codec, `p=${bad}`).issues).toEqual([`p: expected a match for ${pattern}, found "${bad}"`])
  })
})

describe('string with an enum', () => {
  const unit = string({ enum: ['kB', 'Mb', 'MB'], default: 'kB' })

  it('reads any letter case where only one member matches', () => {
    expect(read(string({ enum: ['asc', 'desc'] }), 'p=DeSc')).toEqual(accepted('desc'))
    expect(read(unit, 'p=Mb')).toEqual(accepted('Mb'))
    expect(read(unit, 'p=mb')).toEqual({ value: 'kB', issues: ['p: expected one of kB, Mb, MB, found "mb"'] })
  })

  it('writes only its members', () => expect(() => write(unit, 'KB')).toThrow('expected one of kB, Mb, MB'))

  it('takes the blank option of a <select> as not set, unless it is a member', () => {
    expect(read(unit, 'p=')).toEqual(accepted('kB'))
    expect(read(string({ enum: ['', 'a'], default: 'a' }), 'p=')).toEqual(accepted(''))
  })
})
