import { test } from 'vitest'
import { singlePageApp } from './harness.ts'
import { describeRouter } from './suite.ts'

const serve = (variant: object) => singlePageApp('react-router.jsx', variant)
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
  describeRouter(variant, ({ open, write, shows, back, backend }) =>
    test('Back undoes a write that the page is still suspended on', async () => {
      await open('/list?tab=a')
      backend().hold('slow')
      await write({ tab: 'slow' })
      await shows('/list?tab=slow', { tab: 'slow' })
      await back()
      await shows('/list?tab=a', { tab: 'a' })
    }),
  )
}
