// @vitest-environment node
import fc from 'fast-check'
import { actualUrl } from 'liveparams/server'
import { describe, expect, it } from 'vitest'

const nodeRequest = (headers, url = '/a?b=1', socket = {}) => ({
  url,
  headers: { host: 'app.test', ...headers },
  socket,
})
const originOf = (headers, options) => actualUrl(nodeRequest(headers), options)?.origin ?? null

describe('actualUrl', () => {
  it('takes the scheme of a Node request from its socket', () => {
    expect(actualUrl(nodeRequest({})).href).toBe('http://app.test/a?b=1')
    expect(actualUrl(nodeRequest({}, '/', { encrypted: true })).href).toBe('https://app.test/')
  })

  it('reads a Fetch request, whose Host header wins over its URL', () => {
    expect(actualUrl(new Request('https://app.test:8443//a?b=1')).href).toBe('https://app.test:8443//a?b=1')
    const rewritten = new Request('http://localhost:3000/a', { headers: { host: 'app.test' } })
    expect(actualUrl(rewritten).href).toBe('http://app.test/a')
  })

  it.each([
    ['Headers', headers => new Headers(headers)],
    ['a record', headers => headers],
  ])('reads %s alone', (_, wrap) => {
    const headers = wrap({ Host: 'localhost:3000', 'X-Forwarded-Host': 'example.com', url: '/x', headers: 'y' })
    expect(actualUrl(headers).href).toBe('http://localhost:3000/')
    expect(actualUrl(headers, { trustProxy: true }).href).toBe('https://example.com/')
    expect(actualUrl(wrap({}))).toBeNull()
  })

  it.each([
    ['http:', 'localhost app.localhost 127.0.0.1:81 [::1] 192.168.1.2 10.0.0.7 172.16.0.1 printer.local:631'],
    ['https:', 'example.com localhost.example.com 10.0.example.com 192.168.1.2.example.com 172.32.0.1'],
  ])('guesses %s from headers alone for %s', (protocol, hosts) => {
    for (const host of hosts.split(' ')) expect(actualUrl({ host }).protocol, host).toBe(protocol)
  })

  it.each([
    ...[undefined, '', 'a b', 'a.test, b.test', ['a.test', 'b.test'], 'u@b.test', 'a.test/b', 'a.test\\b', 'a.test?'],
    ...['a.test#', 'a.test:99999', 'a.test:x', ':80', '[::1', '[::g]', 'a"b.test', '%61.test', 'a..test', '1.2.3.999'],
  ])('is null for the host %j', host => expect(actualUrl(nodeRequest({ host }))).toBeNull())

  it.each([
    ['//other.test/a', 'http://app.test//other.test/a'],
    ['/\\other.test', 'http://app.test//other.test'],
    ['*', 'http://app.test/'],
    ['https://app.test/a?b', 'http://app.test/a?b'],
    ['http://other.test/a', undefined],
    ['@other.test', undefined],
    ['.other.test/', undefined],
  ])('keeps its origin for the target %s', (url, href) => expect(actualUrl(nodeRequest({}, url))?.href).toBe(href))

  it('says when it was given no request', () => {
    expect(() => actualUrl(Promise.resolve(new Headers()))).toThrow('await it first')
    expect(() => actualUrl(undefined)).toThrow('Expected a request, found undefined')
  })
})

describe('behind a proxy', () => {
  const [HOST, PROTO, PORT] = ['x-forwarded-host', 'x-forwarded-proto', 'x-forwarded-port']

  it.each([
    [{ [HOST]: 'A.test', [PROTO]: 'HTTPS' }, 'https://a.test'],
    [{ [HOST]: 'a.test', [PORT]: '8443' }, 'http://a.test:8443'],
    [{ [HOST]: 'a.test:81', [PORT]: '8443' }, 'http://a.test:81'],
    [{ [PROTO]: 'https', [PORT]: '443' }, 'https://app.test'],
    [{ [PROTO]: 'https', [PORT]: '80' }, 'https://app.test'],
    [{ [PROTO]: 'https', [HOST]: 'a.test', [PORT]: '80' }, 'https://a.test'],
    [{ forwarded: 'proto=https', [PORT]: '80' }, 'https://app.test'],
    [{ [PROTO]: 'http', [PORT]: '443' }, 'http://app.test'],
    [{ [PROTO]: 'https', [PORT]: '8080' }, 'https://app.test:8080'],
    [{ [PROTO]: 'wss' }, 'https://app.test'],
    [{ [HOST]: 'forged.test, a.test', [PROTO]: ['https', 'http'] }, 'http://a.test'],
    [{ forwarded: 'for=192.0.2.60;proto=https;by=203.0.113.43' }, 'https://app.test'],
    [{ forwarded: 'For="[2001:db8::17]:4711"; Host="[::1]:81"' }, 'http://[::1]:81'],
    [{ forwarded: 'host=a.test:81,' }, 'http://a.test:81'],
    [{ forwarded: 'host="\\a.test";note="x,host=forged.test;\\""' }, 'http://a.test'],
    [{ forwarded: 'host=forged.test, for=192.0.2.60' }, 'http://app.test'],
    [{ forwarded: 'host=a.test;proto=https', [HOST]: 'a.test', [PORT]: '443' }, 'https://a.test'],
    [{ forwarded: 'host=forged.test', [HOST]: 'a.test' }, null],
    [{ forwarded: 'proto=https', [PROTO]: 'http' }, null],
    [{ forwarded: 'host=forged.test;x=", host=a.test' }, null],
    [{ forwarded: 'host=forged.test;x=", host="a.test:81"' }, null],
    [{ forwarded: 'host=a.test;HOST=b.test' }, null],
    [{ forwarded: 'host' }, null],
    [{ [HOST]: 'a.test/b' }, null],
    [{ [HOST]: 'a.test,' }, null],
    [{ [PROTO]: 'javascript' }, null],
    [{ [PROTO]: 'https://forged.test/?' }, null],
    [{ [PORT]: '80@forged.test' }, null],
  ])('%j gives %s, and counts for nothing without trustProxy', (headers, origin) => {
    expect(originOf(headers, { trustProxy: true })).toBe(origin)
    expect(originOf(headers)).toBe('http://app.test')
  })

  it.each([
    [0, 'http://app.test'],
    [1, 'http://c.test'],
    [2, 'http://b.test'],
    [Infinity, 'http://a.test'],
  ])('counts %d proxies from the end of a list', (trustProxy, origin) => {
    expect(originOf({ [HOST]: 'a.test, b.test, c.test' }, { trustProxy })).toBe(origin)
    expect(originOf({ forwarded: 'host=a.test, host=b.test, host=c.test' }, { trustProxy })).toBe(origin)
  })

  it('believes only the headers that the proxy is said to set', () => {
    const headers = { [PROTO]: 'https', [HOST]: 'forged.test', [PORT]: '1', forwarded: '"' }
    expect(originOf(headers, { trustProxy: true, proxyHeaders: [PROTO] })).toBe('https://app.test')
  })

  it('refuses options that would trust more or less than was meant', () => {
    expect(() => originOf({}, { trustProxy: 'false' })).toThrow('trustProxy: expected a boolean or a number')
    expect(() => originOf({}, { trustProxy: -1 })).toThrow('found -1')
    expect(() => originOf({}, { proxyHeaders: ['x-real-ip'] })).toThrow('found "x-real-ip"')
  })

  it('never throws, nor leaves the allowed host, whatever the headers hold', () => {
    const pieces = [...'"\\,;=:/@#? %[]', 'a.test', 'a.test', 'b.test', 'host=', 'proto=', 'https', '81']
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map(all => all.join(''))
    const headers = fc.dictionary(fc.constantFrom('host', 'forwarded', HOST, PROTO, PORT), text, { maxKeys: 2 })
    const hostnames = fc.sample(fc.tuple(headers, text), { seed: 6, numRuns: 3000 }).map(([headers, path]) => {
      const request = nodeRequest({ host: 'a.test', ...headers }, '/' + path)
      return actualUrl(request, { trustProxy: true, allowedHosts: ['a.test'] })?.hostname
    })
    expect(new Set(hostnames)).toEqual(new Set(['a.test', undefined]))
  })
})

describe('allowedHosts', () => {
  const allowedHosts = ['App.test', '*.shop.test', 'secure.test:80', 'localhost:3000', '[::1]', 'bücher.test']

  it.each([
    'app.test',
    'APP.test:81',
    'a.b.shop.test',
    'secure.test',
    'localhost:3000',
    '[::1]:81',
    'xn--bcher-kva.test',
  ])('lets in %s', host => expect(originOf({ host }, { allowedHosts })).toBe('http://' + host.toLowerCase()))

  it.each(['app.test.other.test', 'myapp.test', 'shop.test', 'myshop.test', 'localhost', 'secure.test:81'])(
    'keeps out %s',
    host => expect(originOf({ host }, { allowedHosts })).toBeNull(),
  )

  it('judges the forwarded host, and lets in none when it is empty', () => {
    expect(originOf({ 'x-forwarded-host': 'other.test' }, { allowedHosts, trustProxy: true })).toBeNull()
    expect(originOf({}, { allowedHosts: [] })).toBeNull()
  })

  it.each(['https://app.test', '*', '.app.test', ''])('refuses the entry %j, which could match nothing', entry => {
    expect(() => originOf({}, { allowedHosts: [entry] })).toThrow('allowedHosts: expected a host')
  })
})
