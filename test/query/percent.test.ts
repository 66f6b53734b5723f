// @vitest-environment node
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decodeText, encodeKeepingReserved, encodeText } from '../../src/query/percent.ts'
import { anyText, holds } from '../codecs/support.ts'

const PUNCTUATION = ' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'

describe('percent-encoding', () => {
  it('leaves only the unreserved characters', () => {
    expect(encodeText(`aZ9${PUNCTUATION}`)).toBe(
      'aZ9%20%21%22%23%24%25%26%27%28%29%2A%2B%2C-.%2F%3A%3B%3C%3D%3E%3F%40%5B%5C%5D%5E_%60%7B%7C%7D~',
    )
    expect(encodeText('é😀\n\0')).toBe('%C3%A9%F0%9F%98%80%0A%00')
  })

  it('keeps, under allowReserved, what neither ends a pair nor changes in a browser', () => {
    expect(encodeKeepingReserved(PUNCTUATION)).toBe(
      '%20!%22%23$%25%26%27()*%2B,-./:;%3C%3D%3E?@%5B%5C%5D%5E_%60%7B%7C%7D~',
    )
    expect(encodeKeepingReserved('%2F')).toBe('%252F')
  })

  it('writes half a surrogate pair as U+FFFD', () => {
    expect(encodeText('\ud83d-\ude00-😀')).toBe('%EF%BF%BD-%EF%BF%BD-%F0%9F%98%80')
  })

  it.each([encodeText, encodeKeepingReserved])('gives text that URL leaves alone and reads back (%#)', encode => {
    holds(
      fc.property(anyText, text => {
        const url = new URL(`http://localhost/?p=${encode(text)}`)
        expect(url.search).toBe(`?p=${encode(text)}`)
        expect(url.searchParams.get('p')).toBe(text)
        expect(decodeText(encode(text))).toBe(text)
      }),
    )
  })
})

describe('percent-decoding', () => {
  it.each([
    ['a+b%20c%2B', 'a b c+'],
    ['%c3%a9', 'é'],
    ['%2525', '%25'],
    ['100%', '100%'],
    ['%zz%4', '%zz%4'],
    ['%%41', '%A'],
    ['%FF', '\uFFFD'],
    ['%E2%82', '\uFFFD'],
    ['%ED%A0%80', '\uFFFD\uFFFD\uFFFD'],
    ['é%FF😀%41', 'é\uFFFD😀A'],
    ['%C3é', '\uFFFDé'],
    ['%EF%BB%BFa', '\uFEFFa'],
    ['%EF%BB%BF%FF', '\uFEFF\uFFFD'],
  ])('reads %s', (raw, text) => expect(decodeText(raw)).toBe(text))
})
