// @vitest-environment node
import { array, boolean, formatQuery, integer, ParamError, parseQuery, string } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, read, write } from './support.ts'

const filters = {
  q: string({ default: '' }),
  page: integer({ default: 1, minimum: 1 }),
  tags: array(string(), { explode: false, default: [] }),
  sale: boolean(),
}

describe('parseQuery', () => {
  it('gives every declared key and no other', () => {
    expect(parseQuery(filters, 'tags=a,b&utm=x&q=red+boots')).toStrictEqual({
      values: { q: 'red boots', page: 1, tags: ['a', 'b'], sale: undefined },
      issues: [],
    })
  })

  it('reports every issue, under its key in the schema and its name in the URL', () => {
    const schema = { ...filters, size: integer({ name: 'per_page' }), id: string({ required: true }) }
    expect(parseQuery(schema, 'per_page=x&sale=maybe&page=0').issues).toEqual([
      { key: 'page', message: 'page: expected at least 1, found "0"' },
      { key: 'sale', message: 'sale: expected true or false, found "maybe"' },
      { key: 'size', message: 'per_page: expected an integer, found "x"' },
      { key: 'id', message: 'id: expected a value, found none' },
    ])
  })

  it('reports a required param once, whether it is missing, blank or bad', () => {
    for (const query of ['', 'p=', 'p=x']) {
      expect(read(integer({ required: true, default: 1 }), query)).toEqual({ value: 1, issues: [expect.any(String)] })
    }
  })

  it('reads a repeated scalar as its first value', () => expect(read(integer(), 'p=1&p=x')).toEqual(accepted(1)))

  it('prefers the name to an alias, and an earlier alias to a later one', () => {
    const codec = integer({ name: 'n', aliases: ['old', 'older'] })
    const values = ['older=3&old=2&n=1', 'older=3&old=2', 'older=3', 'p=4'].map(query => read(codec, query).value)
    expect(values).toEqual([1, 2, 3, undefined])
  })

  it('treats the names of Object.prototype as plain keys', () => {
    const schema = { ['__proto__']: array(string()), toString: string(), constructor: integer() }
    const { values } = parseQuery(schema, '__proto__=a&toString=b&hasOwnProperty=c')
    expect(Object.entries(values)).toEqual([
      ['__proto__', ['a']],
      ['toString', 'b'],
      ['constructor', undefined],
    ])
    expect(Object.getPrototypeOf(values)).toBe(Object.prototype)
    expect(formatQuery(schema, values)).toBe('__proto__=a&toString=b')
    expect(formatQuery(schema, {})).toBe('')
  })

  it('never hands out the default itself, nor an earlier result', () => {
    const first = parseQuery(filters, '')
    first.values.tags.push('changed')
    first.values.page = 9
    first.issues.push('changed')
    expect(parseQuery(filters, '')).toEqual({ values: { q: '', page: 1, tags: [] }, issues: [] })
  })

  it('shortens long text in a message', () => {
    expect(read(integer(), `p=${'x'.repeat(5000)}`).issues[0].length).toBeLessThan(150)
  })

  it('reads a query of 1,000,000 characters, and reports a longer one', () => {
    expect(read(string(), `p=${'x'.repeat(999_998)}`).value).toHaveLength(999_998)
    expect(read(string({ default: 'd' }), `p=${'x'.repeat(999_999)}`)).toEqual({
      value: 'd',
      issues: ['p: expected a query of at most 1000000 characters, found a longer one'],
    })
  })

  it('says so if the schema holds something that is no codec', () => {
    expect(() => parseQuery({ q: string }, '')).toThrow('Expected a codec')
  })
})

describe('formatQuery', () => {
  it("writes any subset, in the schema's order and with no ?", () => {
    expect(formatQuery(filters, { tags: ['a', 'b'], q: 'red boots' })).toBe('q=red%20boots&tags=a,b')
  })

  it('leaves out defaults, undefined, null and keys that the schema lacks', () => {
    expect(formatQuery(filters, { q: undefined, page: 1, tags: [], sale: null, other: 1 })).toBe('')
  })

  it("keeps 0, false and ''", () => {
    expect(formatQuery({ a: integer(), b: boolean(), c: string() }, { a: 0, b: false, c: '' })).toBe('a=0&b=false&c=')
  })

  it('writes a required param even at its default', () => {
    expect(write(integer({ required: true, default: 1 }), 1)).toBe('p=1')
  })

  it('writes under the name, encoded, and never under an alias', () => {
    expect(write(integer({ name: 'a b&c[é]', aliases: ['old'] }), 1)).toBe('a%20b%26c%5B%C3%A9%5D=1')
  })

  it('throws a ParamError that names the key', () => {
    const format = () => formatQuery(filters, { q: 'fine', page: 0 })
    expect(format).toThrow(ParamError)
    expect(format).toThrow(
      expect.objectContaining({ name: 'ParamError', key: 'page', message: 'page: expected at least 1, found 0' }),
    )
  })

  it('writes a query of 1,000,000 characters, and refuses a longer one', () => {
    expect(write(string(), 'x'.repeat(999_998))).toHaveLength(1_000_000)
    expect(() => write(string(), 'x'.repeat(999_999))).toThrow('p: expected a query of at most 1000000 characters')
  })
})
