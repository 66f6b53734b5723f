import { createParams, integer } from 'liveparams'
import { routerSource } from 'liveparams/router'
import { expect, onTestFinished, test, vi } from 'vitest'

/** A router that answers at once, and keeps its URL in memory. Like a Svelte store, it calls a new listener at once. */
function memoryRouter(url: string) {
  const listeners = new Set<() => void>()
  return {
    listeners,
    url: () => url,
    navigate(to: string) {
      url = to
      listeners.forEach(listener => listener())
    },
    subscribe(listener: () => void) {
      listeners.add(listener)
      listener()
      return () => listeners.delete(listener)
    },
  }
}

test('a router in memory is read, written and heard, and the address bar is left alone', async () => {
  const router = memoryRouter('/list?page=2#top')
  const page = createParams({ source: routerSource(router) })('page', integer())
  const address = location.href
  const seen = []
  const stop = page.watch(value => void seen.push(value))
  expect(await page.setValue(3)).toBe(true)
  expect([router.url(), location.href]).toEqual(['/list?page=3#top', address])
  router.navigate('/list?page=4')
  expect(seen).toEqual([2, 3, 4])
  stop()
  expect(router.listeners.size).toBe(0)
})

test('a function that is missing is named', () => {
  const { url, subscribe } = memoryRouter('/')
  expect(() => routerSource({ url, subscribe })).toThrow('needs a function named navigate')
})

test('a navigation that fails is reported and drops its write, and the next one lands', async () => {
  const reported = vi.fn()
  vi.stubGlobal('reportError', reported)
  onTestFinished(() => void vi.unstubAllGlobals())
  const router = memoryRouter('/list')
  const error = new Error('offline')
  const navigate = vi.fn(router.navigate).mockRejectedValueOnce(error)
  const q = createParams({ source: routerSource({ ...router, navigate }) })('q')
  expect([await q.setValue('a'), await q.setValue('b')]).toEqual([false, true])
  expect(reported.mock.calls).toEqual([[error]])
})

test("a write that the app's replace cuts short goes on top of it", async () => {
  history.replaceState(null, '', '/list')
  let flight: object | undefined
  async function navigate(to: string) {
    const mine = (flight = {})
    await new Promise(resolve => setTimeout(resolve, to.includes('sort') ? 100 : 0))
    if (flight !== mine) return
    history.replaceState(null, '', to)
    flight = undefined
  }
  const url = () => location.pathname + location.search
  const source = routerSource({ url, navigate, subscribe: () => () => {}, isNavigating: () => !!flight })
  const landed = createParams({ source })('q').setValue('a')
  await Promise.resolve()
  void navigate('/list?sort=name')
  expect([await landed, url()]).toEqual([true, '/list?sort=name&q=a'])
})

test.each([
  ['the path', '', (url: string) => history.replaceState(null, '', url)],
  ['the fragment', '#', (url: string) => history.replaceState(null, '', '#' + url)],
  [
    'the path, a moment late',
    '',
    (url: string) => void Promise.resolve().then(() => history.replaceState(null, '', url)),
  ],
])('writes are paced if the router shows its URL in %s', async (_, prefix, show) => {
  history.replaceState(null, '', prefix ? '/#/list' : '/list')
  const router = memoryRouter('/list')
  router.subscribe(() => show(router.url()))
  const source = routerSource(router)
  const unpaced = createParams({ source: routerSource(router, { pace: false }) })('page', integer())
  for (let page = 1; page <= 60; page++) await unpaced.setValue(page)
  expect(source.wait(false)).toBeGreaterThan(0)
})
