import { describe, expect, test } from 'vitest'
import { host } from '../../hosts/host.ts'
import { testWarning } from './going-around.ts'
import { singlePageApp, useApp } from './harness.ts'
import { describeRouter } from './suite.ts'

const serve = (variant: object) => singlePageApp('angular.js', variant, {}, host('angular-21'))
const features = { loaders: true, guards: true }
// Angular then undoes a refused Back by going forward, as the other routers do.
const config = { canceledNavigationResolution: 'computed' }

describeRouter({ name: 'Angular', prefix: '/base', serve: serve({ config }), ...features }, app => {
  testWarning(app, "provideParams(), from 'liveparams/angular'")

  test("router.url follows a write, which keeps the entry's state and the bytes of other pairs", async () => {
    await app.open('/list?flag&ids=a%2Cb+c')
    await app.run(() => history.replaceState({ ...history.state, from: 'mail' }, ''))
    await app.write({ page: 2 })
    await app.shows('/list?flag&ids=a%2Cb+c&page=2', { page: 2 })
    expect(await app.run(() => [window.app.router.url, history.state.from])).toEqual([
      '/list?flag=&ids=a,b%20c&page=2',
      'mail',
    ])
  })

  test('the values follow when a guard redirects a write', async () => {
    await app.open('/list')
    expect(await app.write({ tab: 'private' })).toBe(false)
    await app.shows('/other?page=9', { tab: 'all', page: 9 })
  })

  test('a write made as the browser goes back does not cancel that move', async () => {
    await app.open('/list')
    await app.follow('other')
    await app.shows('/other?page=3', { page: 3 })
    await app.run(() => addEventListener('popstate', () => window.app.filters.setValue({ q: 'a' }), { once: true }))
    await app.back()
    await app.shows('/list', { q: '', page: 1 })
  })

  test('after a write with revalidate, plain writes leave the resolvers alone again', async () => {
    await app.open('/list')
    await app.write({ page: 2 }, { revalidate: true })
    await app.write({ page: 3 })
    expect(app.backend().calls('list')).toBe(2)
  })
})

describeRouter({
  name: 'Angular, hash location, with a store of its own',
  prefix: '/?lang=de#',
  serve: serve({ config, hash: true, ownStore: true }),
  brief: true,
  ...features,
})

describe.each([
  ['its default options', {}],
  ['eager URL updates', { urlUpdateStrategy: 'eager' }],
])('Angular with %s', (_, config) => {
  const app = useApp({ prefix: '/base', serve: serve({ config }) })

  test('a refused link, write or Back loses nothing', async () => {
    const stays = () => app.shows('/list?tab=second&people=Doe%2C%20Jo,Al', { people: ['Doe, Jo', 'Al'] })
    await app.open('/list?tab=first')
    await app.write({ tab: 'second', people: ['Doe, Jo', 'Al'] })
    const moves = [() => app.run(() => window.app.go('/other?tab=forbidden')), () => app.write({ tab: 'forbidden' })]
    for (const move of moves) {
      expect(await move()).toBe(false)
      await stays()
    }
    await app.run(() => (window.app.guard = '/list'))
    await app.back()
    await app.eventually(() => window.app.refusals).toBeGreaterThanOrEqual(2)
    await app.runTimers()
    await stays()
  })
})

describe("Angular's TestBed", () => {
  const app = useApp({ prefix: '', serve: singlePageApp('angular-test-bed.js', {}, {}, host('angular-21')) })

  test('a write lands, whether or not the test has navigated', async () => {
    await app.open('/')
    expect(await app.run(() => window.app.writeIn())).toEqual([true, '/?q=a'])
    expect(await app.run(() => window.app.writeIn('/?page=2'))).toEqual([true, '/?page=2&q=a'])
  })

  test('injectParams names the provider that it lacks', async () => {
    await app.open('/')
    expect(await app.run(() => window.app.injectWithNoProvider())).toContain('needs provideParams()')
  })
})
