// @vitest-environment node
import { array, integer, object, record, string } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { accepted, read, write } from './support.ts'

const BRACKETS = { style: 'brackets' }
const rows = array(
  object({ id: integer(), tags: array(string()), at: object({ x: integer(), y: integer() }) }),
  BRACKETS,
)

describe('brackets', () => {
  it.each([
    [rows, [{ id: 1, tags: ['a', 'b'] }, { at: { x: 2 } }], 'p[0][id]=1&p[0][tags][]=a&p[0][tags][]=b&p[1][at][x]=2'],
    [rows, [{}, { tags: [] }], 'p[0][]=&p[1][tags]='],
    [array(array(integer()), BRACKETS), [[1, 2], [], [3]], 'p[0][]=1&p[0][]=2&p[1]=&p[2][]=3'],
    [array(string(), BRACKETS), [''], 'p[]='],
    [record(string(), BRACKETS), { 0: 'a', 7: 'b', '': 'c' }, 'p[0]=a&p[7]=b&p[]=c'],
    [record(string(), BRACKETS), { 'a[b]': '[c]' }, 'p[a%255Bb%255D]=%5Bc%5D'],
    [record(array(string()), { style: 'deepObject' }), { a: ['b'] }, 'p%5Ba%5D%5B%5D=b'],
  ])('write and read a value (%#)', (codec, value, query) => {
    expect(write(codec, value)).toBe(query)
    expect(read(codec, query)).toEqual(accepted(value))
  })

  it.each([
    ['p[1][id]=2&p[0][id]=1&p[1][tags]=a', [{ id: 1 }, { id: 2, tags: ['a'] }]],
    ['p[0][id]=1&p[9][id]=2&p[0][tags]=a&p[][id]=3', [{ id: 1, tags: ['a'] }, { id: 2 }, { id: 3 }]],
    ['p[][id]=1&p[][tags][]=a&p[][tags][]=b&p[][id]=2', [{ id: 1, tags: ['a', 'b'] }, { id: 2 }]],
    ['p[][at][x]=1&p[][at][y]=2&p[][at][x]=3', [{ at: { x: 1, y: 2 } }, { at: { x: 3 } }]],
    ['p[0][id]=1&p[0][id]=2', [{ id: 1 }]],
    ['p[0][id]=&p[0][at]=&p[1][id]=1', [{ id: 1 }]],
  ])('read %s', (query, value) => expect(read(rows, query)).toEqual(accepted(value)))

  it.each([
    ['p[1][id=2', 'p: expected a key with matching brackets, found "p[1][id"'],
    ['p[1]x=2', 'p: expected a key with matching brackets, found "p[1]x"'],
    ['p[first][id]=2', 'p: expected a list index, found "p[first][id]"'],
    ['p[length]=9', 'p: expected a list index, found "p[length]"'],
    ['p[1]=text', 'p[1]: expected an object, found "text"'],
    ['p[1][id][x]=2', 'p[1][id]: expected a single value, found an object'],
  ])('report %s and keep the rest', (bad, issue) => {
    expect(read(rows, `p[0][id]=1&${bad}`)).toEqual({ value: [{ id: 1 }], issues: [issue] })
  })

  it('give the default if no key is good', () => {
    expect(read(array(string(), { ...BRACKETS, default: ['d'] }), 'p[x]=1').value).toEqual(['d'])
  })

  it('take __proto__ as a plain key', () => {
    const { value } = read(record(record(string()), BRACKETS), 'p[__proto__][x]=1&p[constructor][prototype]=2')
    expect(JSON.stringify(value)).toBe('{"__proto__":{"x":"1"},"constructor":{"prototype":"2"}}')
    expect(value.x ?? {}.x).toBeUndefined()
  })
})

describe('the limits of nesting', () => {
  const nest = (depth, inner, wrap) => (depth ? wrap(nest(depth - 1, inner, wrap)) : inner)
  const codecOf = depth => nest(depth, string(), inner => record(inner, BRACKETS))
  const valueOf = depth => nest(depth, 'x', a => ({ a }))

  it('allow 32 levels', () => {
    expect(write(codecOf(32), valueOf(32))).toBe(`p${'[a]'.repeat(32)}=x`)
    expect(read(codecOf(32), `p${'[a]'.repeat(32)}=x`)).toEqual(accepted(valueOf(32)))
  })

  it.each([33, 300_000])('report %i levels', depth => {
    expect(read(codecOf(33), `p${'[a]'.repeat(depth)}=x`)).toEqual({
      issues: [expect.stringContaining('expected at most 32 levels of nesting')],
    })
  })

  it('refuse to write 33 levels', () => expect(() => write(codecOf(33), valueOf(33))).toThrow('at most 32 levels'))

  it('refuse a small value whose repeated key would make gigabytes', () => {
    const value = { ['k'.repeat(100_000)]: new Array(100_000).fill('') }
    expect(() => write(record(array(string()), BRACKETS), value)).toThrow('a query of at most 1000000 characters')
  })
})
