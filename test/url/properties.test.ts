// @vitest-environment node
import fc from 'fast-check'
import { array, boolean, dateTime, integer, json, object, record, refine, string } from 'liveparams'
import { buildUrl, link, normalizeUrl, parseUrl, readLink, relativeUrl, resolveUrl } from 'liveparams/url'
import { describe, expect, it } from 'vitest'
import { absoluteUrl, messyQuery, relativeReference, SEEDED, webUrl } from './arbitraries.ts'

const holds = (...rest) => fc.assert(fc.property(...rest), SEEDED)
const follow = (base, ...links) => links.reduce((from, to) => new URL(to, from).href, new URL(base).href)
// Node 20's URL drops a base's bare `?`, against the standard, so it is no judge of those.
const relativeBase = relativeReference.filter(url => !/^[^?#]*\?(#|$)/.test(url))
const anyUrl = fc.oneof(absoluteUrl, relativeReference)

describe('held against URL', () => {
  it('resolveUrl agrees on an absolute base', () =>
    holds(webUrl, anyUrl, (base, ref) => void expect(resolveUrl(base, ref)).toBe(follow(base, ref))))

  it('resolveUrl on a relative base leads where the two links lead in turn, from any page', () =>
    holds(webUrl, relativeBase, relativeReference, (page, base, ref) => {
      expect(follow(page, resolveUrl(base, ref))).toBe(follow(page, base, ref))
    }))

  it('relativeUrl loses nothing in any output', () => {
    const output = fc.constantFrom(undefined, 'pathRelative', 'rootRelative', 'absolute')
    holds(absoluteUrl, absoluteUrl, output, (from, to, output) => {
      fc.pre(URL.canParse(to, from))
      expect(follow(from, relativeUrl(from, to, { output }))).toBe(follow(from, to))
    })
  })

  it('relativeUrl is no longer than any other output', () =>
    holds(webUrl, relativeReference, fc.constantFrom('pathRelative', 'rootRelative'), (from, to, output) => {
      expect(relativeUrl(from, to).length).toBeLessThanOrEqual(relativeUrl(from, to, { output }).length)
    }))

  it('relativeUrl from a relative URL loses nothing, on any page', () =>
    holds(webUrl, relativeBase, relativeReference, (page, from, to) => {
      expect(follow(page, from, relativeUrl(from, to))).toBe(follow(page, from, to))
    }))

  it('parseUrl gives the same fields', () =>
    holds(absoluteUrl, url => {
      const { href, protocol, username, password, host, hostname, port, pathname, search, hash } = new URL(url)
      const fields = { href, protocol, username, password, host, hostname, port, pathname, search, hash }
      expect(parseUrl(url)).toMatchObject(fields)
    }))

  it('buildUrl lets no text out of its part', () => {
    const text = fc.string({ unit: fc.constantFrom(...'/\\?#@:%&=+.a é\t'), minLength: 1 })
    const segment = text.filter(each => each !== '.' && each !== '..')
    holds(fc.array(segment), text, text, (segments, a, b) => {
      const url = new URL(buildUrl('/', { segments, query: { [a]: b } }), 'https://a.test')
      expect([url.host, url.hash, [...url.searchParams]]).toEqual(['a.test', '', [[a, b]]])
      expect(parseUrl(url).segments).toEqual(segments)

      const raw = new URL(buildUrl({ pathname: a, search: b }), 'https://a.test')
      expect([raw.host, raw.hash]).toEqual(['a.test', ''])
      expect(new URL(buildUrl('https://a.test', { username: a, password: b })).host).toBe('a.test')
    })
  })
})

const named = {
  q: string({ default: '' }),
  page: integer({ default: 1, aliases: ['p'] }),
  debug: boolean({ default: false }),
  tags: array(string(), { explode: false, default: ['open'] }),
  ids: array(integer(), { style: 'pipeDelimited' }),
  words: array(string(), { style: 'spaceDelimited' }),
  s: array(object({ key: string(), dir: string({ default: 'a' }) }), { style: 'brackets' }),
  f: record(string(), { style: 'deepObject' }),
  color: object({ R: integer(), G: integer({ default: 2 }) }),
  at: dateTime(),
  data: json(),
}
const schemas = [
  named,
  { ...named, rest: record(array(string())) },
  { tags: array(string()), ids: array(integer(), { explode: false }), q: refine(string(), text => text + '!') },
  { first: string({ name: 'f[a]', required: true }), rest: record(string()) },
]
const schema = fc.constantFrom(...schemas)
const PREFIXES = { search: 'https://www.a.test/index.html?', hash: '/?z=&a#/route?', fragment: '/#' }
const part = fc.constantFrom(...Object.keys(PREFIXES))

function readingOf(url, schema, part) {
  const { values, issues } = readLink(url, schema, { part })
  return { values, issues: issues.map(issue => issue.message).sort() }
}

const switches = names => fc.record(Object.fromEntries(names.map(name => [name, fc.boolean()])), { requiredKeys: [] })
const KEEP_PARAMS = `plusQueries removeDefaultPort removeDirectoryIndex removeEmptyDirectoryNames removeEmptyHash
  removeEmptyQueries removeEmptyQueryNames removeEmptyQueryValues removeQueryOddities removeRootTrailingSlash
  removeTrailingSlash removeWWW sortQueries`.split(/\s+/)
const profile = fc.constantFrom(undefined, 'careful', 'common')

describe('normalising', () => {
  it('with no options changes nothing that any schema reads, in any part', () =>
    holds(messyQuery, schema, part, (query, schema, part) => {
      const url = PREFIXES[part] + query
      expect(readingOf(normalizeUrl(url), schema, part)).toEqual(readingOf(url, schema, part))
    }))

  it('with a schema changes nothing that it reads, under any option that does not name what to remove', () =>
    holds(messyQuery, schema, part, profile, switches(KEEP_PARAMS), (query, schema, part, profile, options) => {
      const url = PREFIXES[part] + query
      const normal = normalizeUrl(url, { schema, part, profile, ...options })
      expect(readingOf(normal, schema, part)).toEqual(readingOf(url, schema, part))
    }))

  it('with no options keeps where a relative link leads', () =>
    holds(webUrl, relativeReference, (page, url) => {
      expect(normalizeUrl(follow(page, normalizeUrl(url)))).toBe(normalizeUrl(follow(page, url)))
    }))

  it('is idempotent under all options', () => {
    const url = fc.oneof(
      anyUrl,
      fc.tuple(fc.constantFrom(...Object.values(PREFIXES)), messyQuery).map(([a, b]) => a + b),
    )
    const lists = fc.record({ schema, part, profile, queryNames: fc.constant(['page', 'G']) }, { requiredKeys: [] })
    holds(url, lists, switches([...KEEP_PARAMS, 'removeHash']), (url, lists, options) => {
      const once = normalizeUrl(url, { ...lists, ...options })
      expect(normalizeUrl(once, { ...lists, ...options })).toBe(once)
    })
  })
})

it('a link reads back its values, and the other params as they were', () => {
  const values = fc.record({ q: fc.string(), page: fc.nat(), tags: fc.array(fc.string({ minLength: 1 })) })
  holds(messyQuery, part, values, (query, part, values) => {
    const base = PREFIXES[part] + query
    const before = readLink(base, named, { part }).values
    expect(readLink(link(base, named, values, { part }), named, { part }).values).toEqual({ ...before, ...values })
  })
})
