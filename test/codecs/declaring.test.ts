// @vitest-environment node
import {
  array,
  createParams,
  formatQuery,
  integer,
  list,
  memorySource,
  object,
  parseQuery,
  prefixed,
  record,
  refine,
  string,
  withOptions,
} from 'liveparams'
import { link } from 'liveparams/url'
import { describe, expect, it } from 'vitest'
import { sameData } from '../../src/codecs/same-data.ts'
import { accepted, read, write } from './support.ts'

const table = {
  q: string({ default: '', aliases: ['search'], resets: ['page'] }),
  page: integer({ name: 'p', aliases: ['pg'], default: 1 }),
}

describe('writeDefault', () => {
  const size = integer({ default: 20, writeDefault: true })

  it('writes the default, and does not miss it', () => {
    expect([write(size, 20), write(size, undefined)]).toEqual(['p=20', ''])
    expect(read(size, '')).toEqual(accepted(20))
    expect(link('/?a=1', { size }, { size: 20 })).toBe('/?a=1&size=20')
  })

  it('holds in a store', async () => {
    const source = memorySource('/')
    const handle = createParams({ source })('size', size)
    await handle.setValue(20)
    expect(source.url).toBe('/?size=20')
    await handle.remove()
    expect(source.url).toBe('/')
  })
})

describe('resets in a link', () => {
  it.each([
    ['removes a param by its key in the schema', '/?q=a&p=3&x=1', { q: 'b' }, '/?q=b&x=1'],
    ['removes its aliases, and no key of the same word', '/?pg=3&page=own', { q: 'b' }, '/?page=own&q=b'],
    ['counts a removal as a change', '/?q=a&p=3', { q: null }, '/'],
    ['spares what the write sets', '/?p=3&q=a', { q: 'b', page: 3 }, '/?p=3&q=b'],
    ['does nothing where the value stays', '/?search=a&p=3', { q: 'a' }, '/?q=a&p=3'],
  ])('%s', (_, base, values, linked) => expect(link(base, table, values)).toBe(linked))

  it('takes any other name for a key in the URL, with the keys under it', () => {
    expect(link('/?ids[]=1&ids=2&idsx=3', { q: string({ resets: ['ids'] }) }, { q: 'a' })).toBe('/?idsx=3&q=a')
  })

  it("removes all of an object's keys", () => {
    const schema = { q: string({ resets: ['range'] }), range: object({ min: integer(), max: integer() }) }
    expect(link('/?min=1&max=2', schema, { q: 'a' })).toBe('/?q=a')
  })

  it('sees no change between a written default and a missing one', () => {
    const schema = { size: integer({ default: 20, writeDefault: true, resets: ['page'] }) }
    expect(link('/?page=2', schema, { size: 20 })).toBe('/?page=2&size=20')
    expect(link('/?page=2&size=20', schema, { size: null })).toBe('/?page=2')
  })

  it('refuses what it cannot reset', () => {
    expect(() => parseQuery({ q: string({ resets: 'page' }) }, '')).toThrow('q: resets takes a list of keys')
    expect(() => parseQuery({ q: string({ resets: ['rest'] }), rest: record(string()) }, '')).toThrow('deepObject')
  })
})

describe('withOptions', () => {
  it('adds, changes and takes away options, and leaves the first codec alone', () => {
    const page = integer({ default: 1, minimum: 1 })
    const other = withOptions(page, { name: 'n', default: 5 })
    expect([write(other, 1), write(other, 5), write(page, 5)]).toEqual(['n=1', '', 'p=5'])
    expect(read(other, 'n=0')).toEqual({ value: 5, issues: ['n: expected at least 1, found "0"'] })
    expect(read(withOptions(page, { default: undefined }), '')).toEqual(accepted(undefined))
  })

  it('reaches the codec inside refine, and takes the default as it is given', () => {
    const code = withOptions(refine(string(), String.prototype.toUpperCase), { maxLength: 2, default: 'xx' })
    expect(['p=de', 'p=deu'].map(query => read(code, query).value)).toEqual(['DE', 'xx'])
  })

  it('changes how a list is written, and refuses what cannot work', () => {
    expect(write(withOptions(array(string()), { style: 'brackets' }), ['a'])).toBe('p[]=a')
    expect(write(withOptions(list(string()), { separator: ';' }), ['a', 'b'])).toBe('p=a;b')
    expect(() => withOptions(list(string()), { separator: '%' })).toThrow('Expected a separator')
    expect(() => withOptions(string(), { style: 'deepObject' })).toThrow('does not fit a single string')
  })
})

describe('prefixed', () => {
  const users = prefixed('users.', table)

  it('prefixes names, aliases and resets in the URL alone', () => {
    expect(formatQuery(users, { q: 'a', page: 2 })).toBe('users.q=a&users.p=2')
    expect(parseQuery(users, 'q=x&users.search=a&users.pg=2').values).toEqual({ q: 'a', page: 2 })
    expect(link('/?p=3&users.pg=2', users, { q: 'a' })).toBe('/?p=3&users.q=a')
    expect(link('/?a.users.p=2&users.p=2', prefixed('a.', users), { q: 'a' })).toBe('/?users.p=2&a.users.q=a')
  })

  it('keeps two tables apart in a store', async () => {
    const source = memorySource('/?orders.p=4')
    const params = createParams({ source })
    await params(users).setValue({ page: 2 })
    expect(source.url).toBe('/?orders.p=4&users.p=2')
    expect(params(prefixed('orders.', table)).getValue()).toEqual({ q: '', page: 4 })
  })

  it("prefixes an object's properties only where they are keys of the query", () => {
    const props = { min: integer(), tags: array(string()) }
    const schema = prefixed('a_', {
      flat: refine(object(props), value => value),
      deep: object(props, { style: 'brackets' }),
    })
    const values = { flat: { min: 1, tags: ['x'] }, deep: { min: 2 } }
    expect(formatQuery(schema, values)).toBe('a_min=1&a_tags=x&a_deep[min]=2')
    expect(parseQuery(schema, formatQuery(schema, values)).values).toEqual(values)
  })

  it('refuses a record that takes every key, and swapped arguments', () => {
    expect(() => prefixed('a_', { rest: record(string()) })).toThrow('rest: a record can take a prefix only in')
    expect(() => prefixed(table, 'a_')).toThrow('takes the prefix first')
  })

  it('gives the same declaration each time, as a hook needs', () => {
    const declare = () => prefixed('a_', { tags: withOptions(list(string()), { default: [] }) })
    expect(sameData(declare(), declare())).toBe(true)
  })
})
