import { createParams } from 'liveparams'
import { vueRouterSource } from 'liveparams/vue-router'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as Vue4 from 'vue-router'
import * as Vue5 from 'vue-router-5'
import { vueRoutes } from './routers.ts'

describe.each([
  [4, Vue4],
  [5, Vue5],
])('vue-router %i', (_, vue) => {
  async function setUp(start = true) {
    const history = vue.createMemoryHistory()
    history.replace('/list?q=red')
    const router = vue.createRouter({ history, routes: vueRoutes })
    const source = vueRouterSource(router)
    const params = createParams({ source })
    if (start) await router.push(history.location)
    return { router, source, params, url: () => router.currentRoute.value.fullPath }
  }

  function silenceLogs() {
    const spies = (['warn', 'error'] as const).map(level => vi.spyOn(console, level).mockImplementation(() => {}))
    onTestFinished(() => spies.forEach(spy => spy.mockRestore()))
    return spies[1]
  }

  test('values are right before the router has started, and a write waits for it', async () => {
    const { router, params, url } = await setUp(false)
    expect(params('q').getValue()).toBe('red')
    const landed = params('page').setValue('2')
    await router.push('/list?q=red')
    expect(await landed).toBe(true)
    expect(url()).toBe('/list?q=red&page=2')
  })

  test('a write lands if a guard only adds to it, and not if a guard takes it out', async () => {
    const { router, params, url } = await setUp()
    router.beforeEach(to => (to.query.lang ? true : { query: { ...to.query, lang: 'de' } }))
    router.beforeEach(to => (to.query.q === 'secret' ? '/list?q=red&lang=de' : true))
    expect(await params('q').setValue('blue')).toBe(true)
    expect(url()).toBe('/list?q=blue&lang=de')
    expect(await params('q').setValue('secret')).toBe(false)
    expect(params('q').getValue()).toBe('red')
  })

  test('a guard that throws refuses the write, and its error is logged once', async () => {
    const logged = silenceLogs()
    const { router, params } = await setUp()
    const stop = router.beforeEach(() => Promise.reject(new Error('broken')))
    expect(await params('q').setValue('blue')).toBe(false)
    expect(logged).toHaveBeenCalledOnce()
    stop()
    expect(await params('q').setValue('green')).toBe(true)
  })

  test('writes go on after a guard threw on Back, and the error is logged', async () => {
    const logged = silenceLogs()
    const { router, params } = await setUp()
    await router.push('/other')
    const stop = router.beforeEach(() => Promise.reject(new Error('broken')))
    router.back()
    await expect.poll(() => logged.mock.calls.length).toBe(1)
    stop()
    expect(await params('q').setValue('blue')).toBe(true)
  })

  test('a write that is stuck in a guard does not hold up the writes of the next page', async () => {
    const { router, params, url } = await setUp()
    router.beforeEach(to => to.query.q !== 'stuck' || new Promise(() => {}))
    const stuck = params('q').setValue('stuck')
    await router.push('/other')
    expect([await stuck, await params('q').setValue('blue')]).toEqual([false, true])
    expect(url()).toBe('/other?q=blue')
  })

  test('a write is made again if the move that cancelled it is refused', async () => {
    const { router, params, url } = await setUp()
    router.beforeEach(to => to.path !== '/other')
    const landed = params('q').setValue('blue')
    await router.push('/other')
    expect(await landed).toBe(true)
    expect(url()).toBe('/list?q=blue')
  })

  test('the source is navigating for as long as a push or a Back is in its guards', async () => {
    const { router, source, url } = await setUp()
    let pass
    router.beforeEach(() => new Promise(resolve => (pass = resolve)))
    for (const [move, destination] of [
      [() => router.push('/other'), '/other'],
      [() => router.back(), '/list?q=red'],
    ]) {
      pass = undefined
      expect(source.navigating()).toBe(false)
      move()
      expect(source.navigating()).toBe(true)
      await expect.poll(() => pass).toBeDefined()
      expect(source.navigating()).toBe(true)
      pass(true)
      await expect.poll(url).toBe(destination)
    }
    expect(source.navigating()).toBe(false)
  })

  test('the source tells an entry that was reached by Back from one that was pushed', async () => {
    const { router, source, url } = await setUp()
    await router.push('/list?q=blue')
    expect(source.read().traversed).toBeFalsy()
    router.back()
    await expect.poll(url).toBe('/list?q=red')
    expect(source.read().traversed).toBe(true)
    await router.push('/list?q=green')
    expect(source.read().traversed).toBeFalsy()
  })

  test('a write skips a scrollBehavior that is assigned after the source was made', async () => {
    const { router, params } = await setUp()
    const scrollBehavior = vi.fn()
    router.options.scrollBehavior = scrollBehavior
    await params('q').setValue('blue')
    await router.push('/other')
    await expect.poll(() => scrollBehavior.mock.calls.map(([to]) => to.path)).toEqual(['/other'])
  })
})
