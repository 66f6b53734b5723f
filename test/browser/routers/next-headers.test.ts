import { actualUrl } from 'liveparams/server'
import { beforeAll, expect, test } from 'vitest'
import { host } from '../../hosts/host.ts'

const next = host('next-16')
beforeAll(next.install)

test("actualUrl reads Next.js's headers() alone", async () => {
  const { HeadersAdapter } = await import(next.resolve('next/dist/server/web/spec-extension/adapters/headers.js'))
  const wrap = headers => HeadersAdapter.seal(HeadersAdapter.from(headers))
  const headers = wrap({ Host: 'localhost:3000', 'X-Forwarded-Host': 'example.com', url: '/x', headers: 'y' })
  expect(actualUrl(headers).href).toBe('http://localhost:3000/')
  expect(actualUrl(headers, { trustProxy: true }).href).toBe('https://example.com/')
  expect(actualUrl(wrap({}))).toBeNull()
})
