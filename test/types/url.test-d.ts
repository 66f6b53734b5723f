import { integer, string } from 'liveparams'
import { buildUrl, link, normalizeUrl, parseUrl, readLink, relativeUrl, scoreBaseUrl } from 'liveparams/url'
import type { NormalizeOptions } from 'liveparams/url'
import { expectTypeOf, test } from 'vitest'

const schema = { page: integer({ default: 1 }), sort: string({ enum: ['name', 'price'] }) }

test('link takes any subset of the values', () => {
  expectTypeOf(link('/', schema, { page: 2, sort: null }, { part: 'hash' })).toEqualTypeOf<string>()
  // @ts-expect-error not a member of the enum
  link('/', schema, { sort: 'size' })
  // @ts-expect-error not in the schema
  link('/', schema, { pgae: 2 })
})

test('readLink gives typed values', () => {
  expectTypeOf(readLink('/', schema).values).toEqualTypeOf<{ page: number; sort: 'name' | 'price' | undefined }>()
})

test('normalizeUrl gives a string unless it is told not to', () => {
  const options: NormalizeOptions = { schema, removeWWW: url => url.hostname.endsWith('.test') }
  expectTypeOf(normalizeUrl('/', options)).toEqualTypeOf<string>()
  expectTypeOf(normalizeUrl('/', { stringify: false })).toEqualTypeOf<URL>()
  expectTypeOf(normalizeUrl('/', { stringify: Math.random() > 0.5 })).toEqualTypeOf<string | URL>()
})

test('a parsed URL is read-only, and buildUrl takes it', () => {
  expectTypeOf(buildUrl(parseUrl('/a'))).toEqualTypeOf<string>()
  // @ts-expect-error read-only
  parseUrl('/a').pathname = '/b'
})

test('outputs and features are known by name', () => {
  // @ts-expect-error no such output
  relativeUrl('/a', '/b', { output: 'short' })
  // @ts-expect-error a negative feature
  scoreBaseUrl('/', { weights: { positive: { isHomepage: 2 } } })
})
