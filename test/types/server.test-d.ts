import type { FastifyRequest } from 'fastify'
import type { Params } from 'liveparams'
import { actualUrl, appOrigin, paramsFromRequest } from 'liveparams/server'
import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import { expectTypeOf, test } from 'vitest'

declare const request: Request | IncomingMessage | Http2ServerRequest | FastifyRequest

test('every kind of request is taken as it is', () => {
  expectTypeOf(actualUrl(request, { trustProxy: 2, proxyHeaders: ['forwarded'] })).toEqualTypeOf<URL | null>()
  expectTypeOf(paramsFromRequest(request)).toEqualTypeOf<Params>()
})

test('headers alone give a URL but no params', () => {
  expectTypeOf(actualUrl(request.headers)).toEqualTypeOf<URL | null>()
  // @ts-expect-error headers hold no query
  paramsFromRequest(new Headers())
  // @ts-expect-error the promise was not awaited
  actualUrl(Promise.resolve(new Headers()))
})

test("appOrigin takes a Worker's env", () => {
  interface Env {
    APP_URL: string
    CACHE: { get(key: string): Promise<string> }
  }
  expectTypeOf(appOrigin({ env: {} as Env }).env).toEqualTypeOf<'production' | 'preview' | 'local'>()
})
