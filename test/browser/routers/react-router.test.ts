import { singlePageApp } from './harness.ts'
import { describeRouter } from './suite.ts'

const serve = (variant: object) => singlePageApp('react-router.jsx', variant)
const data = { loaders: true, guards: true, scrollsToFragment: true }

describeRouter({ name: 'createBrowserRouter', prefix: '/base', serve: serve({ data: true }), ...data })
describeRouter({
  name: 'createHashRouter, with a store of its own and the provider',
  prefix: '/?lang=de#/base',
  serve: serve({ data: true, hash: true, provider: true, ownStore: true }),
  ...data,
})
describeRouter({ name: 'BrowserRouter', prefix: '/base', serve: serve({ provider: true }) })
describeRouter({ name: 'HashRouter', prefix: '/?lang=de#/base', serve: serve({ hash: true, provider: true }) })
