import { createRootRoute, createRouter } from '@tanstack/react-router'
import { createParams, integer } from 'liveparams'
import { reactRouterSource } from 'liveparams/react-router'
import { tanstackRouterSource } from 'liveparams/tanstack-router'
import { createMemoryRouter } from 'react-router'
import { afterEach, expect, test, vi } from 'vitest'
import { startTanStack } from './routers.ts'

const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => warned.mockClear())

test.each([
  ['React Router', () => createMemoryRouter([{ path: '*' }]), reactRouterSource, 'revalidate'],
  ['TanStack Router', () => startTanStack('/'), tanstackRouterSource, 'commitLocation'],
])(
  'the adapter for %s names a member that it misses, and the versions that it needs',
  async (name, start, sourceOf, member) => {
    sourceOf(await start())
    expect(warned).not.toHaveBeenCalled()
    sourceOf(Object.assign(await start(), { [member]: undefined }))
    expect(warned.mock.calls).toEqual([[expect.stringMatching(`has no ${member}, .* ${name} \\d`)]])
  },
)

test('React Router without its list of blockers still navigates', async () => {
  const router = createMemoryRouter([{ path: '*' }])
  const withoutBlockers = Object.create(router, { state: { get: () => ({ ...router.state, blockers: undefined }) } })
  const source = reactRouterSource(withoutBlockers)
  await router.navigate('/list?q=a')
  expect(source.read().query).toBe('q=a')
  expect(warned.mock.calls).toEqual([[expect.stringContaining('has no state.blockers')]])
})

test("a router on TanStack Start's server, which has no history yet, gives defaults and names <StartParams>", () => {
  const router = createRouter({ routeTree: createRootRoute(), isServer: true })
  const params = createParams({ source: tanstackRouterSource(router) })
  expect(params('page', integer({ default: 1 })).getValue()).toBe(1)
  expect(warned.mock.calls).toEqual([[expect.stringContaining("<StartParams>, from 'liveparams/tanstack-start'")]])
})
