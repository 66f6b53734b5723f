import { actualUrl } from 'liveparams/server'
import { buildUrl, parseUrl, resolveUrl } from 'liveparams/url'
import { describe, expect, it } from 'vitest'

describe('buildUrl from parts', () => {
  it.each([
    [{}, ''],
    [{ protocol: 'https:', host: 'a.test', pathname: 'p', search: 'x=1', hash: 'h' }, 'https://a.test/p?x=1#h'],
    [{ protocol: 'HTTP', hostname: '::1', port: 8080 }, 'http://[::1]:8080/'],
    [{ protocol: 'https', auth: 'a@b:c:%d', host: 'bücher.test:443' }, 'https://a%40b:c%3A%25d@xn--bcher-kva.test/'],
    [{ host: 'a.test', hostname: 'b.test', port: 1 }, '//a.test/'],
    [{ search: '?a=#', query: { b: 2 } }, '?a=%23'],
    [{ protocol: 'app', slashes: true, pathname: '/a' }, 'app:///a'],
    [{ protocol: 'app', pathname: '/a' }, 'app:/a'],
    [{ protocol: 'mailto', slashes: false, auth: 'jo', host: 'a.test' }, 'mailto:jo@a.test'],
    [{ protocol: 'file', pathname: '/a b' }, 'file:///a%20b'],
    [{ segments: ['users', 'a/b?c', 7, '%2e%2e'] }, '/users/a%2Fb%3Fc/7/%252e%252e'],
    [{ pathname: '//other.test' }, '/.//other.test'],
    [{ pathname: 'javascript:go()' }, './javascript:go()'],
  ])('makes %j', (parts, expected) => expect(buildUrl(parts)).toBe(expected))

  it('takes what parseUrl gives', () => {
    const url = 'https://a%40b:pw@a.test:8080/a%2Fb/?q=a+b#c'
    expect(buildUrl(parseUrl(url))).toBe(url)
  })

  it.each([
    [{ protocol: 'https', pathname: '/api' }, 'https: needs a host'],
    [{ protocol: 'https://' }, 'Expected a protocol such as https, found "https://"'],
    [{ port: 80 }, 'needs a host'],
    [{ host: 'a.test/@b.test' }, 'Expected a hostname'],
    [{ hostname: 'a.test:80' }, 'Expected a hostname'],
    [{ hostname: 'a.test', port: 70000 }, 'Expected a port from 0 to 65535, found "70000"'],
    [{ segments: ['users', '..'] }, 'other than . and .., found ".."'],
    [{ segments: ['users', undefined] }, 'found undefined'],
    [{ query: { a: { b: 1 } } }, /^a: expected text/],
    [{ query: { a: NaN } }, 'found NaN'],
  ])('refuses %j', (parts, message) => expect(() => buildUrl(parts)).toThrow(message))
})

describe('buildUrl on a base', () => {
  it.each([
    ['/old', { pathname: '/new' }, '/new'],
    ['/search', { query: { q: 'term', limit: 10 } }, '/search?q=term&limit=10'],
    [
      '/api?q=term&limit=10',
      { hostname: 'api.example.com', port: 8080, protocol: 'https' },
      'https://api.example.com:8080/api?q=term&limit=10',
    ],
    ['/api/v1', { segments: ['users', 'a b'] }, '/users/a%20b'],
    ['/api/v1', { pathname: '/users', query: { q: 'a b', page: 2 } }, '/users?q=a%20b&page=2'],
    ['./a?x=a+b&t=1&y&z#h', { query: { t: [2, true], y: null, z: [] } }, './a?x=a+b&t=2&t=true#h'],
    ['https://u:p@a.test:81/a?b#c', { auth: '', port: '', search: '', hash: '' }, 'https://a.test/a'],
    ['https://a.test:81/a?b', { protocol: '', host: '' }, '/a?b'],
    ['https://a.test/a', { protocol: 'app' }, 'app://a.test/a'],
    ['mailto:jo@a.test', { query: { subject: 'a b' } }, 'mailto:jo@a.test?subject=a%20b'],
    ['?a=1', { query: { a: null } }, '?'],
  ])('changes %s by %j', (base, parts, expected) => expect(buildUrl(base, parts)).toBe(expected))

  it('leaves a URL object as it was', () => {
    const base = new URL('https://a.test/a')
    expect([buildUrl(base, { hash: 'b' }), base.href]).toEqual(['https://a.test/a#b', 'https://a.test/a'])
  })

  it('takes an origin from a request, a page or a fallback, when it is handed one', () => {
    const request = new Request('https://example.com/legacy')
    expect(buildUrl(actualUrl(request), { pathname: '/new-path', query: { migrated: 'true' } })).toBe(
      'https://example.com/new-path?migrated=true',
    )
    expect(resolveUrl(location.href, '/api/users')).toBe(location.origin + '/api/users')
    expect(resolveUrl(actualUrl({}) ?? 'https://api.example.com', '/users')).toBe('https://api.example.com/users')
  })
})
