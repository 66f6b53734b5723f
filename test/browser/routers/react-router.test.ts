import { describe, expect, test } from 'vitest'
import { singlePageApp, useApp } from './harness.ts'
import { describeRouter } from './suite.ts'

const serve = (variant: object) => singlePageApp('react-router.jsx', variant, { 'router-for-the-app': 'react-router' })
const data = { loaders: true, guards: true, scrollsToFragment: true }

for (const variant of [
  { name: 'createBrowserRouter', prefix: '/base', serve: serve({ data: true }), ...data, mayRenderLate: true },
  {
    name: 'createHashRouter, with a store of its own and the provider',
    prefix: '/?lang=de#/base',
    serve: serve({ data: true, hash: true, provider: true, ownStore: true }),
    ...data,
  },
  { name: 'BrowserRouter', prefix: '/base', serve: serve({ provider: true }) },
  { name: 'HashRouter', prefix: '/?lang=de#/base', serve: serve({ hash: true, provider: true }) },
]) {
  describeRouter(variant, ({ open, write, shows, follow, back, backend, run, eventually, address }) => {
    test.skipIf(variant.mayRenderLate).each([
      ['/slow?page=5', ['list 4', 'other 3', 'slow 5']],
      ['/list?page=5', ['list 4', 'other 3', 'list 5']],
    ])('a page that appears after the router has gone on to %s has its own values', async (next, expected) => {
      await open('/list?page=4')
      await run(next => {
        window.app.onRender = name => {
          if (name !== 'other') return
          window.app.onRender = undefined
          // React yields after a long task and continues by a message, which waits here for the router.
          for (const end = performance.now() + 10; performance.now() < end;);
          const { postMessage } = MessagePort.prototype
          const held = []
          MessagePort.prototype.postMessage = function (...args) {
            held.push(() => postMessage.apply(this, args))
          }
          function resume() {
            MessagePort.prototype.postMessage = postMessage
            held.forEach(post => post())
          }
          navigation.addEventListener('currententrychange', () => setTimeout(resume), { once: true })
          setTimeout(() => window.app.go(next))
        }
      }, next)
      await follow('other')
      await shows(next, { page: 5 })
      const seen = await run(() => window.app.renders.map(({ name, page }) => `${name} ${page}`))
      expect(new Set(seen)).toEqual(new Set(expected))
    })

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
