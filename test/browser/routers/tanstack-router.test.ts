import { expect, test } from 'vitest'
import { host } from '../../hosts/host.ts'
import { singlePageApp } from './harness.ts'
import { describeRouter } from './suite.ts'

const serve = (variant: object) => singlePageApp('tanstack-router.jsx', variant)
const features = { loaders: true, guards: true }

describeRouter({ name: 'TanStack Router', prefix: '/base', serve: serve({}), ...features })

describeRouter(
  {
    name: 'TanStack Router, hash history, with plainSearch',
    prefix: '/#/base',
    serve: serve({ hash: true, plain: true }),
    ...features,
  },
  ({ open, run, shows, eventually }) =>
    test('a list and a numeral that the router wrote read as it meant them', async () => {
      await open('/list')
      await run(() => void window.app.merge('tags', ['a', 'b']))
      await eventually(() => window.app.routerQuery).toEqual({ tags: 'a,b' })
      await run(() => void window.app.merge('q', '12'))
      await shows('/list?tags=a&tags=b&q=12', { tags: ['a', 'b'], q: '12' })
      expect(await run(() => window.app.filters.getIssues())).toEqual([])
    }),
)

describeRouter({
  name: 'TanStack Router 1.132',
  prefix: '/base',
  serve: singlePageApp('tanstack-router.jsx', {}, {}, host('tanstack-router-oldest')),
  brief: true,
  alwaysLoads: true,
  ...features,
})
