import { createParams, fragmentSource, params } from 'liveparams'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { routers } from './routers.ts'

const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
const warnings = () => warned.mock.calls.map(([message]) => message)

beforeEach(() => {
  history.replaceState(null, '', '/list')
  delete history[Symbol.for('liveparams.noRouterWarning')]
})
afterEach(() => {
  warned.mockClear()
  vi.unstubAllGlobals()
})

const LINES = {
  React: "params.configure({ source: reactRouterSource(router) }), from 'liveparams/react-router'",
  vue: "params.configure({ source: vueRouterSource(router) }), from 'liveparams/vue-router'",
  TanStack: "params.configure({ source: tanstackRouterSource(router) }), from 'liveparams/tanstack-router'",
}

describe.each(routers)('with %s on the page', (name, start) => {
  test('writes that go around it warn once, and name the line to add', async () => {
    onTestFinished((await start()).stop)
    await createParams()('q').setValue('a')
    await createParams()('q').setValue('b')
    expect(warnings()).toEqual([expect.stringContaining(LINES[/\w+/.exec(name)[0]])])
  })

  test('nothing warns once the adapter is in use, not even a store beside it', async () => {
    const router = await start()
    onTestFinished(router.stop)
    await createParams({ source: router.source() })('q').setValue('a')
    await createParams({ source: fragmentSource() })('key').setValue('b')
    expect(warnings()).toEqual([])
  })

  test("a second copy's write warns once, if only the first copy has the adapter", async () => {
    const router = await start()
    onTestFinished(router.stop)
    params.configure({ source: router.source() })
    onTestFinished(() => params.configure({ source: undefined }))
    vi.resetModules()
    const second = await import('liveparams')
    await second.params('q').setValue('a')
    await second.params('q').setValue('b')
    expect(warnings()).toEqual([expect.stringContaining('two copies of liveparams')])
  })

  test('a router in memory is no cause for a warning', async () => {
    await start('/list')
    await createParams()('q').setValue('a')
    expect(warnings()).toEqual([])
  })
})

test.each([
  [
    'App Router',
    { appDir: true },
    [expect.stringMatching(/app\/layout\.tsx in <NextParams>.*onRouterTransitionStart/)],
  ],
  ['Pages Router', { router: {} }, [expect.stringContaining("pages/_app.tsx in <NextParams>, from 'liveparams/next'")]],
])("Next.js's %s", async (_, next, expected) => {
  vi.stubGlobal('next', next)
  await createParams()('q').setValue('a')
  expect(warnings()).toEqual(expected)
})

test("under Nuxt the warning names the module, and not vue-router's source", async () => {
  const [, startVueRouter] = routers.find(([name]) => name === 'vue-router 4')
  onTestFinished((await startVueRouter()).stop)
  vi.stubGlobal('useNuxtApp', () => {})
  await createParams()('q').setValue('a')
  expect(warnings()).toEqual([expect.stringMatching(/Back\. Add modules: \['liveparams\/nuxt'\] to nuxt\.config\.$/)])
})

test.each([
  [2, { 'sveltekit:history': 1, 'sveltekit:navigation': 1 }],
  [3, { 'sveltekit:metadata': { historyIndex: 1 } }],
])('under SvelteKit %i the warning names provideParams', async (_, state) => {
  history.replaceState(state, '')
  await createParams()('q').setValue('a')
  expect(warnings()).toEqual([
    expect.stringContaining("provideParams(), from 'liveparams/sveltekit', in the root layout"),
  ])
})

test("an app's own `page` in the entry's state is not taken for Inertia's", async () => {
  history.replaceState({ page: 2 }, '')
  await createParams()('q').setValue('a')
  expect(warnings()).toEqual([])
})
