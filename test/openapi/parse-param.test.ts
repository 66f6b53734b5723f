// @vitest-environment node
import { array, integer, number, object, ParamError, record, string } from 'liveparams'
import { parseParam, QueryParams } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { STYLE_CASES } from '../codecs/style-table.ts'

describe('parseParam', () => {
  it.each(STYLE_CASES)('reads $text with $options', ({ value, declare, options, text }) => {
    expect(parseParam('color', text, declare(options))).toEqual(value)
  })

  it('picks its param from among others', () => {
    expect(parseParam('id', '?a=1&id=7', integer())).toBe(7)
    expect(parseParam('id', ';a=1;id=7;id=8', array(integer(), { style: 'matrix', explode: true }))).toEqual([7, 8])
    expect(parseParam('at', ';a=1;x=7', object({ x: integer() }, { style: 'matrix', explode: true }))).toEqual({ x: 7 })
  })

  it('takes the name and the aliases of a matrix param', () => {
    const id = integer({ style: 'matrix', name: 'n', aliases: ['old'] })
    expect([';old=1;n=2', ';old=1', ';id=3'].map(text => parseParam('id', text, id))).toEqual([2, 1, undefined])
  })

  it('reads a plus as a space in a query, but not in a path', () => {
    expect(parseParam('q', 'q=a+b', string())).toBe('a b')
    expect(parseParam('q', 'a+b', string({ style: 'simple' }))).toBe('a+b')
  })

  it('keeps a dot in an item apart from the dots of an exploded label', () => {
    const options = { style: 'label', explode: true }
    const query = new QueryParams()
    query.append('v', [1.5, 2], options)
    expect(String(query)).toBe('.1%252E5.2')
    expect(parseParam('v', String(query), array(number(), options))).toEqual([1.5, 2])
  })

  it.each(['form', 'matrix', 'label', 'simple'])('gives the default for a missing param in %s', style => {
    expect(parseParam('id', '', integer({ style, default: 1 }))).toBe(1)
    expect(() => parseParam('id', '', integer({ style, required: true }))).toThrow('id: expected a value, found none')
  })

  it.each([
    ['id=x', integer(), 'id: expected an integer'],
    ['1,x', array(integer(), { style: 'simple' }), 'id[1]: expected an integer'],
    ['7', integer({ style: 'label' }), 'id: expected text that starts with ".", found "7"'],
    ['a,1,b', record(integer(), { style: 'simple' }), 'id: expected a value after each key'],
    ['x'.repeat(1_000_001), string({ style: 'simple' }), 'id: expected a query of at most 1000000 characters'],
  ])('throws for text that the codec does not accept (%#)', (text, codec, message) => {
    expect(() => parseParam('id', text, codec)).toThrow(ParamError)
    expect(() => parseParam('id', text, codec)).toThrow(message)
  })
})
