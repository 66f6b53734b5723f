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

test('a navigation that never commits does not hold a write for ever', async () => {
  const { params, onRouterTransitionStart } = await setUp()
  vi.useFakeTimers()
  onRouterTransitionStart('/download', 'push')
  const landed = params('q').setValue('a')
  await vi.advanceTimersByTimeAsync(29_000)
  expect(location.search).toBe('')
  await vi.advanceTimersByTimeAsync(2000)
  expect([await landed, location.search]).toEqual([true, '?q=a'])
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
