import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'

// The adapter's life under Next.js itself is in test/browser/routers. These are its ways out when something is missing.

beforeEach(() => {
  vi.resetModules()
  history.replaceState(null, '', '/list')
})

async function setUp() {
  const { createParams } = await import('liveparams')
  const next = await import('liveparams/next')
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
  // Each test's adapter takes its patches with it.
  const { pushState, replaceState } = history
  onTestFinished(() => {
    Object.assign(history, { pushState, replaceState })
    warned.mockRestore()
    vi.useRealTimers()
  })
  return { ...next, warned, params: createParams({ source: next.nextSource({ pace: false }) }) }
}

test('an app that lacks onRouterTransitionStart is told so once, at its first move', async () => {
  const { params, warned } = await setUp()
  await params('q').setValue('a')
  expect(warned).not.toHaveBeenCalled()
  for (const path of ['/other', '/third']) history.pushState({ __NA: true }, '', path)
  expect(warned.mock.calls).toEqual([
    [expect.stringContaining("export { onRouterTransitionStart } from 'liveparams/next'")],
  ])
})

test('an app that has onRouterTransitionStart is not warned', async () => {
  const { onRouterTransitionStart, warned } = await setUp()
  onRouterTransitionStart('/other', 'push')
  history.pushState({ __NA: true }, '', '/other')
  expect(warned).not.toHaveBeenCalled()
})

test('a write gives way to a link at once, and one that never arrives does not end all writing', async () => {
  const { params, onRouterTransitionStart } = await setUp()
  vi.useFakeTimers()
  const waiting = params('q').setValue('a', { debounce: 500 })
  onRouterTransitionStart('/download', 'push')
  expect([await waiting, await params('q').setValue('b'), location.search]).toEqual([false, false, ''])
  await vi.advanceTimersByTimeAsync(31_000)
  expect([await params('q').setValue('c'), location.search]).toEqual([true, '?q=c'])
})

test("if the Pages Router's code cannot be loaded, that is reported and the write still lands", async () => {
  vi.doMock('../../bindings/routers/next/pages-router.ts', () => Promise.reject(new Error('offline')))
  const reportError = vi.fn()
  vi.stubGlobal('reportError', reportError)
  document.body.innerHTML = '<script id="__NEXT_DATA__" type="application/json"></script>'
  onTestFinished(() => {
    document.body.replaceChildren()
    vi.unstubAllGlobals()
  })
  const { params } = await setUp()
  expect([await params('q').setValue('a'), location.search]).toEqual([true, '?q=a'])
  expect(String(reportError.mock.calls)).toMatch(/Pages Router did not load/)
})

test.each([
  ['an old version', { version: '14.0.4', router: { replace() {} } }, /Next\.js 14\.0\.4.*15\.3 or later/],
  ['a router that lacks a member', { version: '99.0.0', router: {} }, /no replace.*15\.3 or later/],
])('%s gets one warning that names the oldest version', async (_, next, message) => {
  vi.stubGlobal('next', next)
  onTestFinished(() => void vi.unstubAllGlobals())
  const { params, warned } = await setUp()
  void params('q').setValue('a')
  void params('q').setValue('b')
  params.dispose()
  expect(warned.mock.calls).toEqual([[expect.stringMatching(message)]])
})
