// @vitest-environment node
import fc from 'fast-check'
import {
  array,
  createParams,
  dateTime,
  integer,
  json,
  list,
  memorySource,
  object,
  parseQuery,
  record,
  string,
} from 'liveparams'
import qs from 'qs'
import { describe, expect, it } from 'vitest'
import { accepted, anyText, holds, read, write } from './support.ts'

const tags = list(string())

describe('list', () => {
  it('writes one pair, with a separator in an item encoded twice', () => {
    expect(write(tags, ['a', 'b c', 'd,e'])).toBe('p=a,b%20c,d%252Ce')
    expect(write(list(string(), { separator: ';' }), ['a,b', 'c;d'])).toBe('p=a%2Cb;c%253Bd')
    expect(write(list(string(), { allowReserved: true }), ['/a', 'b,c'])).toBe('p=/a,b%252Cc')
  })

  it.each(['p=a,b', 'p=a%2Cb', 'p=a%2cb', 'p=a&p=b', 'p[]=a&p[]=b', 'p%5B%5D=a,b', 'p[]=&p[]=a&p[]=b'])(
    'reads %s as two items',
    query => expect(read(tags, query)).toEqual(accepted(['a', 'b'])),
  )

  it('tells the empty list from no list, and from one empty item', () => {
    const withDefault = list(string(), { default: ['a'] })
    expect([[], [''], ['a']].map(value => write(withDefault, value))).toEqual(['p=', 'p=%2500', ''])
    expect(['p=', 'p=%2500', ''].map(query => read(withDefault, query).value)).toEqual([[], [''], ['a']])
  })

  it('reports a bad item and keeps the good ones', () => {
    const ids = list(integer(), { default: [7] })
    expect(read(ids, 'p=1,x,,3')).toEqual({ value: [1, 3], issues: ['p[1]: expected an integer, found "x"'] })
    expect(read(ids, 'p=x')).toEqual({ value: [7], issues: ['p[0]: expected an integer, found "x"'] })
  })

  it('refuses to write a bad item, a hole or no list', () => {
    expect(() => write(tags, ['a', 1])).toThrow('p[1]: expected a string, found 1')
    expect(() => write(tags, new Array(2))).toThrow('p[0]: expected a string')
    expect(() => write(tags, 'a')).toThrow('p: expected a list')
  })

  it('hands each reader its own default', () => {
    const days = list(dateTime(), { default: [new Date(0)] })
    const { value } = read(days, '')
    value[0].setTime(1)
    value.push(new Date())
    expect(read(days, '').value).toEqual([new Date(0)])
  })

  it('stays one value inside an object or a record', () => {
    const fields = record(tags, { style: 'deepObject' })
    expect(read(fields, 'p[a]=x,y&p[a]=z')).toEqual(accepted({ a: ['x', 'y', 'z'] }))
    expect(write(fields, { a: ['x', 'y'] })).toBe('p%5Ba%5D=x%2Cy')
    expect(read(object({ tags }), 'tags=x,y&tags=z')).toEqual(accepted({ tags: ['x', 'y', 'z'] }))
  })

  it('replaces every form of its key in a store', async () => {
    const source = memorySource('/?p[]=a&x=1&p=b')
    const handle = createParams({ source })('p', tags)
    await handle.setValue(old => [...old, 'c'])
    expect(handle.href(handle.getValue())).toBe('/?p=a,b,c&x=1')
  })

  it.each(['', '%', '&', '#', '+', 'x', '2', '\n', '→', ',a', 5])(
    'refuses the separator %j when declared',
    separator => {
      expect(() => list(string(), { separator })).toThrow('Expected a separator')
    },
  )

  it('refuses items that are not single values', () => {
    for (const item of [array(string()), object({}), tags]) expect(() => list(item)).toThrow('use array() or json()')
  })
})

describe('a list reads back equal', () => {
  const punctuation = fc.constantFrom(...' !"$\'()*,-./:;<=>?@[\\]^_`{|}~')
  const separators = fc.oneof(
    fc.constant(','),
    punctuation,
    fc.string({ unit: punctuation, minLength: 2, maxLength: 3 }),
  )
  const cases = separators.chain(separator => {
    const code = separator.charCodeAt(0).toString(16).toUpperCase()
    const tricky = fc.string({ unit: fc.constantFrom(separator, ...separator, '%', '25', code, '%00'), maxLength: 4 })
    return fc.tuple(fc.constant(separator), fc.array(fc.oneof(anyText, tricky), { maxLength: 3 }), fc.boolean())
  })

  it.each([
    ['as written', query => `?${query}`],
    ['from a URL', query => new URL(`http://localhost/?${query}`)],
    ['from URLSearchParams', query => new URLSearchParams(query)],
    ['after URLSearchParams rewrote it', query => `?${new URLSearchParams(query)}`],
    ["from a framework's record", query => Object.fromEntries(new URLSearchParams(query))],
    ["from qs's record", query => qs.parse(query)],
  ])('with any text and any separator, %s', (_, carry) => {
    const property = fc.property(cases, ([separator, items, allowReserved]) => {
      const p = list(string(), { separator, allowReserved })
      expect(parseQuery({ p }, carry(write(p, items)))).toEqual({ values: { p: items }, issues: [] })
    })
    holds(property, 1000)
  })

  it('with JSON items', () => {
    const values = fc.array(fc.jsonValue({ maxDepth: 2 }).map(value => JSON.parse(JSON.stringify(value))))
    holds(
      fc.property(separators, values, (separator, items) => {
        const codec = list(json(), { separator })
        expect(read(codec, String(new URLSearchParams(write(codec, items))))).toEqual(accepted(items))
      }),
    )
  })
})
