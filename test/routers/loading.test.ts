import * as TanStack from '@tanstack/react-router'
import { reactRouterSource } from 'liveparams/react-router'
import { tanstackRouterSource } from 'liveparams/tanstack-router'
import { createMemoryRouter } from 'react-router'
import { describe, expect, test, vi } from 'vitest'

const URL_AT_START = '/list?q=a#top'

async function reactRouter(loader) {
  const router = createMemoryRouter([{ path: '*', loader }], { initialEntries: [URL_AT_START] })
  await expect.poll(() => router.state.initialized).toBe(true)
  return { source: reactRouterSource(router), go: router.navigate, key: () => router.state.location.key }
}

async function tanstackRouter(loader) {
  const root = TanStack.createRootRoute()
  const routeTree = root.addChildren([TanStack.createRoute({ getParentRoute: () => root, path: '$', loader })])
  const history = TanStack.createMemoryHistory({ initialEntries: [URL_AT_START] })
  const router = TanStack.createRouter({ routeTree, history })
  await router.load()
  return {
    source: tanstackRouterSource(router),
    go: href => router.navigate({ href }),
    key: () => history.location.state.key,
  }
}

describe.each([
  ['React Router', reactRouter],
  ['TanStack Router', tanstackRouter],
])('the source of %s', (_, start) => {
  /** After the first load, loaders wait for `release`. */
  async function setUp() {
    let held = Promise.resolve()
    let release
    const loader = vi.fn(async () => (await held, null))
    const running = await start(loader)
    loader.mockClear()
    held = new Promise(resolve => (release = resolve))
    const heard = []
    running.source.subscribe(() => heard.push(running.source.loading()))
    return { ...running, loader, release, heard }
  }

  test.each(['q=b', 'q=a'])('is loading until the data for %s has come, and says when that ends', async query => {
    const { source, loader, release, heard } = await setUp()
    const landed = source.write(query, { updateMode: 'replace', revalidate: true })
    await expect.poll(() => loader.mock.calls.length).toBeGreaterThan(0)
    await new Promise(resolve => setTimeout(resolve, 50))
    expect(source.loading()).toBe(true)
    release()
    expect(await landed).toBe(true)
    await expect.poll(() => heard.at(-1)).toBe(false)
    expect(source.loading()).toBe(false)
  })

  test('reruns the loader once for the query that is shown, and stays on its entry', async () => {
    const { source, loader, release, key } = await setUp()
    const before = [key(), source.read()]
    release()
    expect(await source.write('q=a', { updateMode: 'replace', revalidate: true })).toBe(true)
    await expect.poll(source.loading).toBe(false)
    expect(loader).toHaveBeenCalledOnce()
    expect([key(), source.read()]).toEqual(before)
  })

  test("is navigating, and not loading, while the app's own move waits for its loader", async () => {
    const { source, release, go } = await setUp()
    expect(source.navigating()).toBe(false)
    void go('/other')
    await expect.poll(source.navigating).toBe(true)
    expect(source.loading()).toBe(false)
    release()
    await expect.poll(source.navigating).toBe(false)
  })
})
