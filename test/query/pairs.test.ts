// @vitest-environment node
import fc from 'fast-check'
import { createParams, memorySource } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { joinPairs, parsePairs } from '../../src/query/pairs.ts'
import { holds } from '../codecs/support.ts'

const entriesOf = query =>
  createParams({ source: memorySource(`/?${query}`) })
    .snapshot()
    .entries()
    .map(({ key, value }) => [key, value])

const PIECES = [...'&&==+%;?[]aF09é😀', '%20', '%26', '%3D', '%C3', '%A9', '%F0%9F', '%98%80', '%FF', '%EF%BB%BF']
const anyQuery = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 20 })

describe('the query reader', () => {
  it.each([
    ['', []],
    ['&&', []],
    ['a', [['a', '']]],
    ['=', [['', '']]],
    ['a==b=', [['a', '=b=']]],
    ['a=1;b=2', [['a', '1;b=2']]],
    ['?a=1', [['?a', '1']]],
    ['a%3Db+c=%26', [['a=b c', '&']]],
    ['__proto__=x', [['__proto__', 'x']]],
  ])('reads "%s"', (query, entries) => expect(entriesOf(query)).toEqual(entries))

  it('agrees with URLSearchParams, on broken escapes too', () => {
    holds(
      fc.property(anyQuery, query => {
        // Through URL, which encodes what is not ASCII: Node 20's URLSearchParams garbles it beside a broken escape.
        expect(entriesOf(query)).toEqual([...new URL(`http://localhost/?${query}`).searchParams])
      }),
      2000,
    )
  })

  it('keeps the bytes and the order of every pair', () => {
    holds(
      fc.property(anyQuery, query => {
        expect(joinPairs(parsePairs(query))).toBe(query.replace(/&+/g, '&').replace(/^&|&$/g, ''))
      }),
    )
  })
})
