import { array, bytes, formatQuery, integer, ParamError, parseQuery, record, string } from 'liveparams'
import { buildUrl, link, parseUrl, readLink } from 'liveparams/url'
import { describe, expect, it } from 'vitest'

const schema = {
  q: string({ default: '' }),
  page: integer({ default: 1, minimum: 1, aliases: ['p'] }),
  tags: array(string(), { default: ['open'] }),
}

describe('link', () => {
  it.each([
    ['https://a.test/s?x=a+b%2c&q=old&y#top', { q: 'a&b' }, 'https://a.test/s?x=a+b%2c&q=a%26b&y#top'],
    [new URL('https://a.test'), { page: 2 }, 'https://a.test/?page=2'],
    ['../s#a?b', { page: 2 }, '../s?page=2#a?b'],
    ['app://key/s?p=3&x', { page: 2 }, 'app://key/s?page=2&x'],
    ['/s?tags[]=a&x&tags=b', { tags: [] }, '/s?tags=&x'],
    ['/s?page=2&q=a&tags=b#top', { page: 1, q: null, tags: undefined }, '/s#top'],
    ['/s?page=2&&', {}, '/s?page=2&&'],
  ])('writes onto %s', (base, values, expected) => expect(link(base, schema, values)).toBe(expected))

  it('clears the query of the page when the base is a query alone', () => {
    const page = 'https://a.test/s?page=2'
    expect(new URL(link('?page=2', schema, { page: 1 }), page).search).toBe('')
    expect(link('#top', schema, { page: 1 })).toBe('?#top')
  })

  it.each([
    ['hash', '/app?page=9#/list?x=1', '/app?page=9#/list?x=1&page=2'],
    ['hash', '/app', '/app#/?page=2'],
    ['fragment', '/app?page=9#x=a#b', '/app?page=9#x=a#b&page=2'],
  ])('writes into the %s of %s, where readLink finds it', (part, base, expected) => {
    expect(link(base, schema, { page: 2 }, { part })).toBe(expected)
    expect(readLink(expected, schema, { part }).values.page).toBe(2)
  })

  it('lets a record replace only the keys that no other param claims', () => {
    expect(link('/?a=1&q=x', { ...schema, rest: record(string()) }, { rest: { b: '2' } })).toBe('/?b=2&q=x')
  })

  it.each([
    [{ page: 0 }, 'page'],
    [{ pgae: 2 }, 'pgae'],
    [{ page: 2, tags: ['x'.repeat(1_000_000)] }, 'tags'],
  ])('refuses what it cannot write, naming the key (%#)', (values, key) => {
    expect(() => link('/', schema, values)).toThrow(ParamError)
    expect(() => link('/', schema, values)).toThrow(new RegExp(`^${key}: `))
  })
})

describe('readLink', () => {
  it('takes a path for a path, whatever it holds', () => {
    expect(readLink('q=a/b', schema).values.q).toBe('')
  })

  it('reports what it does not accept', () => {
    expect(readLink('#page=x', schema, { part: 'fragment' })).toMatchObject({
      values: { page: 1 },
      issues: [{ key: 'page' }],
    })
  })
})

describe('a link with a key for a host and a secret in its fragment, as in slashtags-url', () => {
  const host = { key: bytes({ encoding: 'z-base32', length: 32 }) }
  const secret = { encryptionKey: string() }
  const key = Uint8Array.from({ length: 32 }, (_, index) => index * 8)
  const id = formatQuery(host, { key }).slice('key='.length)
  const address = buildUrl({ protocol: 'slash', host: id, pathname: '/dir/file.json', query: { foo: 'bar' } })
  const url = link(address, secret, { encryptionKey: '42' }, { part: 'fragment' })

  it('is written', () => {
    expect(id).toMatch(/^[a-z\d]{52}$/)
    expect(url).toBe(`slash://${id}/dir/file.json?foo=bar#encryptionKey=42`)
  })

  it('is read', () => {
    const parsed = parseUrl(url)
    expect(parsed).toMatchObject({ protocol: 'slash:', pathname: '/dir/file.json', hash: '#encryptionKey=42' })
    expect(parseQuery(host, { key: parsed.hostname }).values).toEqual({ key })
    expect(readLink(url, { query: record(string()) }).values.query).toEqual({ foo: 'bar' })
    expect(readLink(url, secret, { part: 'fragment' }).values).toEqual({ encryptionKey: '42' })
  })
})
