import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { host } from '../../hosts/host.ts'
import { atRest } from '../support/at-rest.ts'
import { bundle, serveScripts } from '../support/serve.ts'
import { bundleGuest, typeWord, useVisitor, type Visit } from './visitor.ts'

const visit = useVisitor()
let singleSpa: string
beforeAll(async () => {
  singleSpa = await bundle(new URL('guests/single-spa.js', import.meta.url), await host('other-routers').bundling())
})

/** Runs in the page. The routers' keys for their entries are random. */
const observe = () => ({
  address: location.href.slice(location.origin.length),
  entries: history.length,
  state: JSON.stringify(history.state, (key, value) => (/key$/i.test(key) ? typeof value : value)),
  screen: document.body.innerText,
  scrollY,
  log: window.log,
})

const click = (id: string) => (tab: Visit) => tab.run(id => document.getElementById(id)!.click(), id)
const go = (distance: number) => (tab: Visit) => tab.run(distance => history.go(distance), distance)

/** Each step, with the address and the page that it leads to. */
const LINKS_AND_BACK = [
  [click('other'), /^\/other\?tags=/, 'other'],
  [click('same'), /^\/list\?page=2$/, 'list'],
  [click('replace'), /^\/list\?page=3$/, 'list'],
  [click('fragment'), /^\/list\?page=3#end$/, 'list'],
  [click('moved'), /^\/other\?from=moved$/, 'other'],
  [go(-1), /^\/list\?page=3#end$/, 'list'],
  [go(-2), /^\/other\?tags=/, 'other'],
  [go(1), /^\/list\?page=3$/, 'list'],
  [click('anchor'), /^\/list\?page=3#end$/, 'list'],
  [click('same'), /^\/list\?page=2$/, 'list'],
] as const
const REFUSAL = [click('locked'), /^\/list\?page=2$/, 'list'] as const
const ERROR_PAGE = [click('broken'), /^\/broken$/, 'error'] as const
const ERROR_IN_GUARD = [click('broken'), /^\/list\?page=2$/, 'list'] as const
const LAST = [click('other'), /^\/other\?tags=/, 'other'] as const

describe.each([
  { name: "React Router's data router", file: 'react-router.jsx', variant: 'data', more: [REFUSAL, ERROR_PAGE] },
  { name: 'BrowserRouter', file: 'react-router.jsx', more: [] },
  { name: 'TanStack Router', file: 'tanstack.jsx', more: [REFUSAL, ERROR_PAGE] },
  { name: 'vue-router', file: 'vue-router.js', more: [REFUSAL, ERROR_IN_GUARD] },
  { name: 'routerSource', file: 'late-router.jsx', more: [REFUSAL] },
])('$name', ({ file, variant, more }) => {
  let server: Awaited<ReturnType<typeof serveScripts>>
  beforeAll(async () => {
    server = await serveScripts([singleSpa, await bundleGuest(file, variant)])
  })
  afterAll(() => server?.close())

  test("the app's own navigations go as they do without the adapter", async () => {
    const url = server.origin + '/list?ids=1,2'
    const tabs = [await visit(url, { hasAdapter: false }), await visit(url)]
    const stateOf = async (tab: Visit) => ({ ...(await tab.run(atRest(observe))), complaints: tab.complaints })
    for (const [step, address, name] of [...LINKS_AND_BACK, ...more, LAST]) {
      await Promise.all(tabs.map(step))
      await vi.waitFor(
        async () => {
          const [alone, withAdapter] = await Promise.all(tabs.map(stateOf))
          expect([alone.address, alone.screen.split('\n')[0]]).toEqual([expect.stringMatching(address), name])
          expect(withAdapter).toEqual(alone)
        },
        { timeout: 15_000 },
      )
    }
  })

  test('a fragment that a script has set by replaceState stays through a write, and through Back', async () => {
    const tab = await visit(server.origin + '/list#map=1')
    for (const [fragment, q] of [
      ['#map=2', 'a'],
      ['', 'b'],
    ]) {
      await tab.run(hash => history.replaceState(history.state, '', location.href.split('#')[0] + hash), fragment)
      expect(await tab.run(q => window.params('q').href(q), q)).toBe(`/list?q=${q}${fragment}`)
      expect(await tab.set('q', q, { updateMode: 'push' })).toBe(true)
      await tab.shows(`/list?q=${q}${fragment}`, 'list', q)
    }
    await go(-2)(tab)
    await tab.shows('/list#map=2', 'list')
    expect(tab.complaints).toEqual([])
  })

  test.each(['before', 'after'])(
    'when single-spa starts %s the app, a word is one entry, and a debounced write outlasts other changes',
    async singleSpaStarts => {
      const tab = await visit(server.origin + '/list', { singleSpaStarts })
      const first = await tab.entries()
      if (singleSpaStarts === 'after') await tab.run(() => window.startSingleSpa())
      await tab.run(() => void (window.late = window.params('late').setValue('1', { debounce: 60_000 })))
      await typeWord(tab, 'hat')
      expect(await tab.run(() => window.echoes)).toBeGreaterThanOrEqual(3)
      await click('replace')(tab)
      await tab.shows('/list?page=3', 'list')
      expect(await tab.run(() => window.params.flush().then(() => window.late))).toBe(true)

      await tab.run(() => void (window.late = window.params('late').setValue('2', { debounce: 60_000 })))
      await go(first - (await tab.entries()))(tab)
      await tab.shows('/list', 'list')
      expect(await tab.run(() => window.late)).toBe(false)
      expect(tab.complaints).toEqual([])
    },
  )
})
