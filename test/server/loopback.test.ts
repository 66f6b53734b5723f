// @vitest-environment node
import { integer } from 'liveparams'
import { actualUrl, paramsFromRequest } from 'liveparams/server'
import { createServer } from 'node:http'
import http2 from 'node:http2'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { frameworks, get, listen, proxyStyles, proxyTo } from './servers.ts'

const CROWD = 40

/** Holds each caller until all have come, so that the requests surely overlap. */
function barrier(size) {
  const waiting = []
  return () => new Promise(resolve => waiting.push(resolve) === size && waiting.splice(0).forEach(release => release()))
}

describe.each(Object.keys(frameworks))('a %s server', framework => {
  const everyoneHasWritten = barrier(CROWD)
  let server

  async function answer(request) {
    const page = paramsFromRequest(request)('page', integer({ default: 1 }))
    if (request.headers['x-crowd']) {
      await page.setValue(value => value + 100)
      await everyoneHasWritten()
    }
    return {
      direct: actualUrl(request),
      proxied: actualUrl(request, { trustProxy: true, allowedHosts: ['*.app.test'] }),
      page: page.getValue(),
      first: page.href(1),
    }
  }

  beforeAll(async () => void (server = await listen(await frameworks[framework](answer))))
  afterAll(() => server.close())

  it('ignores forwarding headers unless it trusts a proxy', async () => {
    const { direct } = await get(server, '/shop/a?b=1', { 'x-forwarded-host': 'forged.test', forwarded: 'proto=https' })
    expect(direct).toBe(`http://127.0.0.1:${server.port}/shop/a?b=1`)
  })

  it.each([
    ['a malformed Host', '/', ['Host', 'a.test/@b.test']],
    ['two Host headers', '/', ['Host', 'a.test', 'Host', 'b.test']],
    ['an absolute target on another host', 'http://b.test/a', ['Host', 'a.test']],
  ])('gives null for %s', async (_, path, headers) => {
    expect((await get(server, path, headers)).direct).toBeNull()
  })

  describe.each(Object.keys(proxyStyles))('behind a proxy that sets %s', style => {
    const host = 'www.app.test:8443'
    let proxy
    beforeAll(async () => void (proxy = await listen(proxyTo(server.port, proxyStyles[style]))))
    afterAll(() => proxy.close())

    it('gives the URL and the params that the user asked for', async () => {
      expect(await get(proxy, '/shop/list?page=2&q=a%2Cb', { host })).toEqual({
        direct: `http://127.0.0.1:${server.port}/shop/list?page=2&q=a%2Cb`,
        proxied: `https://${host}/shop/list?page=2&q=a%2Cb`,
        page: 2,
        first: '/shop/list?q=a%2Cb',
      })
    })

    it('stays on its origin for a path that starts with //', async () => {
      expect(await get(proxy, '//other.test/a?page=2', { host })).toMatchObject({
        proxied: `https://${host}//other.test/a?page=2`,
        first: '/.//other.test/a',
      })
    })

    it('gives null for a host that is not allowed', async () => {
      expect((await get(proxy, '/', { host: 'other.test' })).proxied).toBeNull()
    })

    it("passes over a client's entry in the proxy's header, and gives null for one in the other kind", async () => {
      const forgeries = {
        Forwarded: { forwarded: 'host=forged.app.test;proto=http' },
        'X-Forwarded-*': { 'x-forwarded-host': 'forged.app.test' },
      }
      for (const [kind, headers] of Object.entries(forgeries)) {
        expect((await get(proxy, '/', { host, ...headers })).proxied).toBe(kind === style ? `https://${host}/` : null)
      }
    })

    it('keeps concurrent requests apart', async () => {
      const users = Array.from({ length: CROWD }, (_, index) => index)
      const answers = await Promise.all(
        users.map(user => get(proxy, `/shop?page=${user}`, { host: `u${user}.app.test`, 'x-crowd': 'yes' })),
      )
      expect(answers).toMatchObject(
        users.map(user => ({ proxied: `https://u${user}.app.test/shop?page=${user}`, page: user + 100 })),
      )
    })
  })
})

it('reads the authority of an HTTP/2 request', async () => {
  const server = await listen(http2.createServer((req, res) => res.end(String(actualUrl(req)))))
  const client = http2.connect(`http://127.0.0.1:${server.port}`)
  onTestFinished(() => (client.close(), server.close()))
  expect(await text(client.request({ ':path': '/a?b=1', ':authority': 'app.test' }))).toBe('http://app.test/a?b=1')
})

it('lets a server send plain HTTP on to HTTPS', async () => {
  const server = await listen(
    createServer((req, res) => {
      const url = actualUrl(req, { trustProxy: true })
      if (!url) return res.writeHead(400).end()
      if (url.protocol === 'https:') return res.end()
      url.protocol = 'https:'
      res.writeHead(301, { location: url.href }).end()
    }),
  )
  onTestFinished(server.close)
  const ask = async proto => {
    const headers = { 'x-forwarded-host': 'app.test', 'x-forwarded-proto': proto }
    const response = await fetch(`http://127.0.0.1:${server.port}/a?b=1`, { headers, redirect: 'manual' })
    return [response.status, response.headers.get('location')]
  }
  expect(await ask('http')).toEqual([301, 'https://app.test/a?b=1'])
  expect(await ask('https')).toEqual([200, null])
  expect(await ask('gopher')).toEqual([400, null])
})
