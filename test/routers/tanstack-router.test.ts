import fc from 'fast-check'
import { createParams } from 'liveparams'
import { plainSearch, tanstackRouterSource } from 'liveparams/tanstack-router'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startTanStack } from './routers.ts'

async function setUp() {
  const router = await startTanStack('/list?q=red')
  return { router, params: createParams({ source: tanstackRouterSource(router) }) }
}

test('a router with no RouterProvider still loads what is written', async () => {
  const { router, params } = await setUp()
  await params('q').setValue('blue')
  await expect.poll(() => router.state.location.search).toEqual({ q: 'blue' })
})

test('a write waits for a blocker that answers late, and asks it once', async () => {
  const { router, params } = await setUp()
  const blockerFn = vi.fn(({ nextLocation }) => new Promise(end => setTimeout(end, 5, nextLocation.search === '?q=no')))
  router.history.block({ blockerFn })
  expect([await params('q').setValue('no'), await params('q').setValue('yes')]).toEqual([false, true])
  expect(blockerFn).toHaveBeenCalledTimes(2)
})

test("a debounced write leaves a blocker's dialog open, and lands if the user stays", async () => {
  const { router, params } = await setUp()
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  let answer
  const blockerFn = vi.fn(
    ({ nextLocation }) => nextLocation.pathname === '/other' && new Promise(end => (answer = end)),
  )
  router.history.block({ blockerFn })
  const landed = params('q').setValue('late', { debounce: 100 })
  void router.navigate({ href: '/other' })
  await vi.advanceTimersByTimeAsync(5000)
  expect(blockerFn).toHaveBeenCalledOnce()
  answer(true)
  await vi.advanceTimersByTimeAsync(100)
  expect(await landed).toBe(true)
})

describe('a history that does not list its blockers, as before 1.170.34', () => {
  async function startUnlisted() {
    const router = await startTanStack('/list?q=red')
    delete router.history._getBlockers
    // As `RouterProvider` does.
    router.history.subscribe(router.load)
    return router
  }

  test('a write resolves to what a late blocker answers', async () => {
    const router = await startUnlisted()
    const q = createParams({ source: tanstackRouterSource(router) })('q')
    router.history.block({
      blockerFn: ({ nextLocation }) => new Promise(end => setTimeout(end, 50, nextLocation.search === '?q=no')),
    })
    expect([await q.setValue('no'), await q.setValue('yes')]).toEqual([false, true])
    expect(router.history.location.search).toBe('?q=yes')
  })

  test('a blocker from before the source is asked too, and a warning names the version that lists it', async () => {
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warned.mockRestore())
    const router = await startUnlisted()
    router.history.block({ blockerFn: ({ nextLocation }) => nextLocation.search === '?q=no' })
    const q = createParams({ source: tanstackRouterSource(router) })('q')
    expect([await q.setValue('no'), await q.setValue('yes')]).toEqual([false, true])
    expect(warned.mock.calls).toEqual([[expect.stringContaining('1.170.34 or later')]])
  })
})

test('plainSearch writes lists as repeated keys, and text without quotes', () => {
  const search = { q: '12', tags: ['a', 'b'], none: [], gone: undefined, range: { from: 1 } }
  expect(plainSearch.stringifySearch(search)).toBe('?q=12&tags=a&tags=b&none=&range=%7B%22from%22%3A1%7D')
  expect(plainSearch.stringifySearch({})).toBe('')
})

test('plainSearch reads numbers, booleans and objects, and leaves text that only resembles them', () => {
  expect(plainSearch.parseSearch('?a=1&b=true&c={"d":1}&e=1.50&f="x"&g=007&h=1&h=x')).toEqual({
    a: 1,
    b: true,
    c: { d: 1 },
    e: '1.50',
    f: '"x"',
    g: '007',
    h: [1, 'x'],
  })
})

test('plainSearch keeps every key and text through a parse and a write', () => {
  const key = fc.constantFrom('a', 'b c', '__proto__', 'toString', 'd[]')
  const text = fc.oneof(fc.string(), fc.json(), fc.constantFrom('-0', '1e400', 'null', ''))
  const sorted = (query: URLSearchParams) => (query.sort(), [...query])
  const property = fc.property(fc.array(fc.tuple(key, text)), pairs => {
    const query = new URLSearchParams(pairs)
    const again = plainSearch.stringifySearch(plainSearch.parseSearch(`?${query}`))
    expect(sorted(new URLSearchParams(again))).toEqual(sorted(query))
  })
  fc.assert(property, { seed: 5 })
})
