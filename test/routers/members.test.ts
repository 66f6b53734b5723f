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
