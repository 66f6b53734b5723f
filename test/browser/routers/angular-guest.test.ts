import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { host } from '../../hosts/host.ts'
import { atRest } from '../support/at-rest.ts'
import { launchChromium } from '../support/puppeteer.ts'
import { singlePageApp } from './harness.ts'

let browser, server
beforeAll(async () => {
  server = await singlePageApp('angular-guest.js', {}, {}, host('angular-21'))('')
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser?.close(), server?.close()]))

/** Opens a window of its own, since a tab in the background does not render. */
async function visit(path: string, globals: object) {
  const context = await browser.createBrowserContext()
  onTestFinished(() => context.close())
  const page = await context.newPage()
  await page.evaluateOnNewDocument(globals => void Object.assign(window, globals), globals)
  await page.goto(server.origin + path)
  await page.waitForSelector('h1')
  return page
}

const observe = () => ({
  address: location.href.slice(location.origin.length),
  page: document.querySelector('h1').textContent,
  entries: history.length,
  state: [history.state, window.navigation.currentEntry.getState()],
  routerUrl: window.app.router.url,
  isNavigating: !!window.app.router.currentNavigation(),
  screen: document.body.innerHTML,
  scrollY,
  log: window.app.log,
})

const click = (id: string) => page => page.evaluate(id => document.getElementById(id).click(), id)
const go = (distance: number) => page => page.evaluate(distance => history.go(distance), distance)

/** Each step, with the address and the page that it leads to. */
const SCRIPT = [
  [click('other'), '/other?tags=a%20b&tags=c,d', 'other'],
  [click('same'), '/list?page=2', 'list'],
  [click('merge'), '/list?page=2&sort=up', 'list'],
  [click('fragment'), '/list?page=2&sort=up#end', 'list'],
  [click('moved'), '/other?from=moved', 'other'],
  [go(-1), '/list?page=2&sort=up#end', 'list'],
  [go(-2), '/other?tags=a%20b&tags=c,d', 'other'],
  [go(1), '/list?page=2&sort=up', 'list'],
  [click('private'), '/list?from=private', 'list'],
  [click('locked'), '/list?from=private', 'list'],
  [click('broken'), '/list?from=private', 'list'],
  [click('hidden'), '/list?from=private', 'other'],
  [click('same'), '/list?page=2', 'list'],
  [click('around'), '/list?x=1', 'list'],
] as const

describe.each([
  ['the History API', false],
  ['withExperimentalPlatformNavigation', true],
])('Angular on %s', (_, onPlatform) => {
  test("the app's own navigations go as they do without the adapter", async () => {
    const pages = [
      await visit('/list?ids=1,2', { onPlatform }),
      await visit('/list?ids=1,2', { onPlatform, hasAdapter: true }),
    ]
    for (const [step, address, page] of SCRIPT) {
      await Promise.all(pages.map(step))
      async function compare() {
        const [alone, withAdapter] = await Promise.all(pages.map(each => each.evaluate(atRest(observe))))
        expect(alone).toMatchObject({ address, page, isNavigating: false })
        expect(withAdapter).toEqual(alone)
      }
      await vi.waitFor(compare, { timeout: 15_000 })
    }
  })

  test('a field keeps the focus through its writes, and one Back undoes the word', async () => {
    const page = await visit('/list', { onPlatform, hasAdapter: true })
    const queryAtRest = () => page.evaluate(() => !window.navigation.transition && location.search)
    await page.click('input')
    for (const typed of ['h', 'ha', 'hat']) {
      await page.keyboard.type(typed.at(-1))
      await expect.poll(queryAtRest).toBe(`?q=${typed}`)
    }
    await go(-1)(page)
    await expect.poll(() => page.evaluate(() => window.app.router.url)).toBe('/list')
  })
})
