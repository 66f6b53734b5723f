import { describe, expect, test } from 'vitest'
import { singlePageApp, useApp } from './harness.ts'
import { describeRouter } from './suite.ts'

const serve = (variant: object) => singlePageApp('react-router.jsx', variant, { 'router-for-the-app': 'react-router' })
const data = { loaders: true, guards: true, scrollsToFragment: true }

for (const variant of [
  { name: 'createBrowserRouter', prefix: '/base', serve: serve({ data: true }), ...data },
  {
    name: 'createHashRouter, with a store of its own and the provider',
    prefix: '/?lang=de#/base',
    serve: serve({ data: true, hash: true, provider: true, ownStore: true }),
    ...data,
  },
  { name: 'BrowserRouter', prefix: '/base', serve: serve({ provider: true }) },
  { name: 'HashRouter', prefix: '/?lang=de#/base', serve: serve({ hash: true, provider: true }) },
]) {
  describeRouter(variant, ({ open, write, shows, back, backend, eventually, address }) => {
    test("a layout's write on mount lands on the page that a Navigate leads to", async () => {
      await open('/shop')
      await eventually(() => window.app.routerQuery).toEqual({ q: 'set' })
      expect(await address()).toBe('/shop/home?q=set')
    })

    test('Back undoes a write that the page is still suspended on', async () => {
      await open('/list?tab=a')
      backend().hold('slow')
      await write({ tab: 'slow' })
      await shows('/list?tab=slow', { tab: 'slow' })
      await back()
      await shows('/list?tab=a', { tab: 'a' })
    })
  })
}

describe('BrowserRouter under a Suspense boundary', () => {
  const app = useApp({ prefix: '/base', serve: serve({ provider: true, hiding: true }) })

  test('Back drops a debounced write after the router was hidden and revealed', async () => {
    await app.open('/list')
    await app.write({ tab: 'a' })
    await app.write({ tab: 'b' }, { updateMode: 'replace' })
    await app.eventually(() => window.app.routerQuery).toEqual({ tab: 'b' })
    await app.run(() => window.app.hide())
    await app.eventually(() => window.app.revealed).toBe(true)
    await app.begin({ q: 'late' }, { debounce: 60_000 })
    await app.back()
    await app.shows('/list', { tab: 'all', q: '' })
    expect(await app.outcomes()).toEqual([false])
  })
})
