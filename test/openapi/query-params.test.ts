// @vitest-environment node
import { ParamError } from 'liveparams'
import { QueryParams } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { STYLE_CASES } from '../codecs/style-table.ts'

function build(...params) {
  const query = new QueryParams()
  for (const param of params) query.append(...param)
  return query
}

const textOf = (value, options) => String(build(['color', value, options]))

describe('QueryParams', () => {
  it.each(STYLE_CASES)('writes $text with $options', ({ value, options, text }) => {
    expect(textOf(value, options)).toBe(text)
  })

  it.each([
    [undefined, 'color=a&color=b'],
    ['matrix', ';color=a;color=b'],
    ['label', '.a.b'],
    ['pipeDelimited', 'color=a%7Cb'],
    ['brackets', 'color[]=a&color[]=b'],
  ])('explodes by default wherever it can: %s', (style, text) => expect(textOf(['a', 'b'], { style })).toBe(text))

  it.each([
    ['form', 'color='],
    ['matrix', ';color'],
    ['label', '.'],
    ['simple', ''],
    ['pipeDelimited', ''],
    ['deepObject', ''],
  ])('writes an undefined value in %s as "%s"', (style, text) => expect(textOf(undefined, { style })).toBe(text))

  it('writes numbers, booleans, bigints and Dates, and skips the null parts', () => {
    expect(textOf({ n: 0, on: false, big: 1n, at: new Date(0), no: null, ids: [1, undefined] })).toBe(
      'n=0&on=false&big=1&at=1970-01-01T00%3A00%3A00.000Z&ids=1',
    )
  })

  it('encodes names, and keeps a value from leaving its path segment even under allowReserved', () => {
    expect(String(build(['a&b', 'c/d&', { allowReserved: true }]))).toBe('a%26b=c/d%26')
    expect(textOf('a/b?c:d;e', { style: 'matrix', allowReserved: true })).toBe(';color=a%2Fb%3Fc:d%3Be')
  })

  it.each([
    [[], ''],
    [
      [
        ['color', 'blue'],
        ['size', 'large'],
      ],
      'color=blue&size=large',
    ],
    [
      [
        ['a', 1],
        ['none', undefined, { style: 'deepObject' }],
        ['ids', []],
        ['z', 2],
      ],
      'a=1&ids=&z=2',
    ],
    [
      [
        ['userId', '123', { style: 'simple' }],
        ['format', 'json', { style: 'label' }],
      ],
      '123.json',
    ],
    [
      [
        ['page', '1', { style: 'matrix' }],
        ['limit', '20', { style: 'matrix' }],
        ['sort', ['name', 'date'], { style: 'matrix' }],
      ],
      ';page=1;limit=20;sort=name;sort=date',
    ],
    [
      [
        ['id', '5', { style: 'simple' }],
        ['color', ['blue', 'black']],
        ['coordinates', { x: 100, y: 200 }, { style: 'deepObject' }],
      ],
      '5color=blue&color=black&coordinates%5Bx%5D=100&coordinates%5By%5D=200',
    ],
  ])('joins params (%#)', (params, text) => expect(String(build(...params))).toBe(text))

  it('gives back the values that were appended', () => {
    const query = build(['color', 'blue'], ['size', [1]], ['color', 'red'])
    expect([query.get('color'), query.get('size'), query.get('toString')]).toEqual(['blue', [1], undefined])
    expect([query.getAll('color'), query.getAll('none')]).toEqual([['blue', 'red'], []])
  })

  it.each([
    ['blue', { style: 'spaceDelimited' }, 'spaceDelimited style is not applicable to strings'],
    [['a'], { style: 'spaceDelimited', explode: true }, 'spaceDelimited style with explode=true is not applicable'],
    ['blue', { style: 'pipeDelimited' }, 'pipeDelimited style is not applicable to strings'],
    [['a'], { style: 'deepObject' }, 'deepObject style only applies to objects'],
    [{ R: 100 }, { style: 'deepObject', explode: false }, 'deepObject style requires explode=true'],
    [[{ a: 1 }], {}, 'form style cannot hold nested values'],
    [{ a: [1] }, { style: 'matrix' }, 'matrix style cannot hold nested values'],
    ['blue', { style: 'csv' }, 'there is no style csv'],
    [NaN, {}, 'expected text, a finite number'],
    [new Map(), {}, 'expected a plain object'],
    [new Date(NaN), {}, 'expected a valid Date'],
    ['x'.repeat(1_000_000), {}, 'expected a query of at most 1000000 characters'],
  ])('throws and adds nothing (%#)', (value, options, message) => {
    const query = build(['a', 1])
    expect(() => query.append('color', value, options)).toThrow(ParamError)
    expect(() => query.append('color', value, options)).toThrow(`color: ${message}`)
    expect([String(query), query.getAll('color')]).toEqual(['a=1', []])
  })

  it('refuses a value that holds itself', () => {
    const loop = {}
    loop.self = loop
    expect(() => textOf(loop, { style: 'brackets' })).toThrow('at most 32 levels of nesting')
  })
})
