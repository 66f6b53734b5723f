import { describe, expect, test } from 'vitest'
import { useApp, type Variant } from './harness.ts'

/** What the app does, and the address and the heading that it then comes to. */
type Step = [script: string, address: string, heading: string]

// These run in the page.
const click = (to: string) =>
  `[...document.querySelectorAll('[data-to="${to}"]')].find(a => a.checkVisibility()).click()`
const observe = () => ({
  address: location.href.replace(/.*\/own\//, ''),
  heading: [...document.querySelectorAll('h1')].find(heading => heading.checkVisibility())?.textContent,
  length: history.length,
  // The Pages Router gives each entry a random key.
  state: JSON.stringify({ ...history.state, key: undefined }).replace(/provided|absent/g, 'mode'),
  scrolled: scrollY > 0,
})

const TWO = ['two?a=1,2&b=x%20y', 'two {"a":"1,2","b":"x y"}'] as const
const THREE = ['three?from=moved', 'three {"from":"moved"}'] as const

const EITHER_ROUTER: Step[] = [
  [click('one?page=2'), 'one?page=2', 'one {"page":"2"}'],
  [click('#far'), 'one?page=2#far', 'one {"page":"2"}'],
  [click(TWO[0]), ...TWO],
  [click('moved'), ...THREE],
  ['history.back()', ...TWO],
  ['history.forward()', ...THREE],
  ['app.router.replace(app.folder + "four?x=1")', 'four?x=1', 'four {"x":"1"}'],
]

const APP_ROUTER: Step[] = [
  ['app.router.push(app.folder + "lost"), app.router.push(app.folder + "five")', 'five', 'five {}'],
  ['history.back()', 'four?x=1', 'four {"x":"1"}'],
  ['history.pushState({ mine: 1 }, "", "?x=2")', 'four?x=2', 'four {"x":"1"}'],
  ['app.router.refresh()', 'four?x=2', 'four {"x":"2"}'],
]

const PAGES_ROUTER: Step[] = [
  ['app.router.push(app.folder + "four?x=2", undefined, { shallow: true })', 'four?x=2', 'four {"x":"1"}'],
  [
    'app.router.beforePopState(() => (app.router.replace(app.folder + "done"), false)), history.back()',
    'done',
    'done {}',
  ],
]

/** Runs one script of the app's own navigations with the adapter and without it. */
export function describeGuest(serve: Variant['serve']) {
  describe('an app that writes no param', () => {
    const app = useApp({ serve, prefix: '/base' })

    async function record(folder: string, steps: Step[]) {
      await app.open(`${folder}/own/one`)
      await app.page().waitForNetworkIdle({ idleTime: 100 })
      const stops = []
      for (const [script, address, heading] of steps) {
        await app.run(`void (${script})`)
        await app.eventually(observe).toMatchObject({ address, heading })
        await app.runTimers()
        stops.push(await app.run(observe))
      }
      return stops
    }

    test.each([
      ['App Router', '', APP_ROUTER],
      ['Pages Router', '/old', PAGES_ROUTER],
    ])('behaves under the %s as it does without the adapter', async (_, prefix, ownSteps) => {
      const steps = [...EITHER_ROUTER, ...ownSteps]
      const alone = await record(`${prefix}/absent`, steps)
      await app.page().close()
      expect(await record(`${prefix}/provided`, steps)).toEqual(alone)
    })
  })
}
