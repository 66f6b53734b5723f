import express from 'express'
import fastify from 'fastify'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'

/** Starts a server on a free loopback port. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => {
    server.closeAllConnections?.()
    return once(server.close(), 'close')
  }
  return { port: server.address().port, close }
}

/** Each makes a server that answers with the JSON of `answer(request)`. */
export const frameworks = {
  'node:http': answer => createServer(async (req, res) => res.end(JSON.stringify(await answer(req)))),
  Express(answer) {
    const handler = async (req, res) => res.json(await answer(req))
    // A mounted router sees a shortened `url`.
    return createServer(express().use('/shop', handler).use(handler))
  },
  async Fastify(answer) {
    const app = fastify().get('*', answer)
    await app.ready()
    return app.server
  },
}

const appended = (old, value) => (old ? `${old}, ${value}` : value)

/** What each kind of proxy adds, as one that ends TLS would. */
export const proxyStyles = {
  Forwarded: ({ host, forwarded }) => ({ forwarded: appended(forwarded, `for=127.0.0.1;host="${host}";proto=https`) }),
  'X-Forwarded-*': headers => ({
    'x-forwarded-host': appended(headers['x-forwarded-host'], headers.host),
    'x-forwarded-proto': appended(headers['x-forwarded-proto'], 'https'),
  }),
}

export const proxyTo = (port, style) =>
  createServer((req, res) => {
    const headers = { ...req.headers, ...style(req.headers), host: `127.0.0.1:${port}` }
    req.pipe(request({ host: '127.0.0.1', port, path: req.url, headers }, reply => reply.pipe(res)))
  })

/** Unlike `fetch`, this sends any Host header and leaves the path as it is. */
export async function get({ port }, path, headers) {
  const [response] = await once(request({ host: '127.0.0.1', port, path, headers }).end(), 'response')
  return JSON.parse(await text(response))
}
