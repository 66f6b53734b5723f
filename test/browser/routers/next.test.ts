import { describe, expect, test } from 'vitest'
import { useApp } from './harness.ts'
import { linksAndActions, onServer, plainCode, serverData } from './next-cases.ts'
import { describeGuest } from './next-guest.ts'
import { nextApp } from './serve-next.ts'
import { describeRouter } from './suite.ts'

const serve = nextApp({ version: 16, cacheComponents: true })
const appRouter = { serve, loaders: true }
const pagesRouter = { serve, loaders: true, brief: true, scrollsToFragment: true }

const IN_PAGES_DRIVER = 'liveparamsProps'
const textAt = async (url: string) => (await fetch(url)).text()

/** With `cacheComponents`, a page that was left stays mounted, and hidden. */
function hiddenPages(app: ReturnType<typeof useApp>) {
  /** What the page `list` has rendered, and run effects with, since the last call. */
  const seenByList = async () => {
    // Hidden pages render when the browser is idle.
    await app.run(() => new Promise(resolve => requestIdleCallback(() => setTimeout(resolve, 100))))
    return app.run(() => [...new Set(window.app.seen.splice(0).filter(line => line.startsWith('list')))])
  }

  test("a page sees none of the next route's values, and cannot write them, once it is hidden", async () => {
    await app.open('/list?page=4')
    await app.follow('other')
    await app.shows('/other?page=3', { page: 3 })
    await app.write({ page: 8 })
    await app.shows('/other?page=8', { page: 8 })
    expect(await seenByList()).toEqual(['list renders 4', 'list runs 4'])
    expect(await app.run(() => document.querySelectorAll('main').length), 'it is still mounted').toBe(2)
    expect(await app.run(() => window.app.setters.list(9))).toBe(false)
    await app.run(() => history.go(-2))
    await app.shows('/list?page=4', { page: 4 })
    expect(await app.run(() => window.app.setters.list(9))).toBe(true)
    await app.shows('/list?page=9', { page: 9 })
  })

  test('a page that returns has its own values from its first render, by a link and by Back', async () => {
    await app.open('/list')
    await app.follow('other')
    await app.shows('/other?page=3', { page: 3 })
    await seenByList()
    await app.run(() => void window.app.go('/list?page=5'))
    await app.shows('/list?page=5', { page: 5 })
    expect(await seenByList()).toEqual(['list renders 5', 'list runs 5'])
    await app.back()
    await app.shows('/other?page=3', { page: 3 })
    await seenByList()
    await app.back()
    await app.shows('/list', { page: 1 })
    expect(await seenByList()).toEqual(['list renders 1', 'list runs 1'])
  })
}

describeRouter(
  { name: 'Next.js with no provider', prefix: '/base/bare', ...appRouter, brief: true, lateFirstValue: true },
  plainCode,
)

describeRouter({ name: 'Next.js with NextParams', prefix: '/base/provided', ...appRouter }, app => {
  plainCode(app)
  serverData(app)
  linksAndActions(app)
  hiddenPages(app)

  test('writes go on after a link that ends in a download', async () => {
    await app.open('/list')
    await (await app.page().createCDPSession()).send('Browser.setDownloadBehavior', { behavior: 'deny' })
    await app.run(
      () =>
        new Promise(resolve => {
          addEventListener('beforeunload', () => setTimeout(resolve))
          window.app.go('/download')
        }),
    )
    expect(await app.write({ page: 2 })).toBe(true)
    await app.shows('/list?page=2', { page: 2 })
  })

  test("a page loads none of the Pages Router's code", async () => {
    await app.open('/list')
    await app.write({ page: 2 })
    const scripts = await app.run(() => performance.getEntriesByType('resource').map(({ name }) => name))
    const code = await Promise.all(scripts.filter(url => url.endsWith('.js')).map(textAt))
    expect(code.some(text => text.includes('liveparamsStale'))).toBe(true)
    expect(code.some(text => text.includes(IN_PAGES_DRIVER))).toBe(false)
  })
})

describe('NextParams in each page', () => hiddenPages(useApp({ serve, prefix: '/base/each' })))

describe('the Pages Router with no provider', () => plainCode(useApp({ serve, prefix: '/base/old/bare' })))

describeRouter({ name: 'the Pages Router with NextParams', prefix: '/base/old/provided', ...pagesRouter }, app => {
  plainCode(app)
  serverData(app)
  linksAndActions(app)

  /** Loads a page, and holds back the adapter's code for this router. Gives the function that lets it through. */
  async function openWithoutDriver(path: string) {
    await app.open('/other')
    let release!: () => void
    const released = new Promise<void>(resolve => (release = resolve))
    await app.page().setCacheEnabled(false)
    await app.page().setRequestInterception(true)
    app.page().on('request', async request => {
      const isDriver = request.url().endsWith('.js') && (await textAt(request.url())).includes(IN_PAGES_DRIVER)
      if (isDriver) await released
      await request.continue()
    })
    await app.page().goto(app.urlOf(path), { waitUntil: 'domcontentloaded' })
    await app.eventually(() => !!window.app?.name).toBe(true)
    return release
  }

  test("while the adapter's code is on its way, the first render is right and writes wait", async () => {
    const release = await openWithoutDriver('/list?page=4&tab=old')
    await app.begin({ q: 'early' })
    await app.runTimers()
    expect(await app.address()).toBe('/list?page=4&tab=old')
    release()
    expect(await app.outcomes()).toEqual([true])
    await app.eventually(() => window.app.routerQuery).toEqual({ page: '4', tab: 'new', q: 'early' })
    expect(await app.run(() => window.app.renders.filter(({ page }) => page !== 4))).toEqual([])
  })

  test('such a write does not cancel a link that was clicked meanwhile', async () => {
    const release = await openWithoutDriver('/list')
    app.backend().hold('slow')
    await app.follow('slow')
    await expect.poll(() => app.backend().calls('slow')).toBe(1)
    await app.begin({ q: 'early' })
    release()
    await app.runTimers(500)
    app.backend().release()
    await app.shows('/slow', { q: '' })
    expect(await app.outcomes()).toEqual([false])
  })

  test('a static page gets its query after hydration, and may write as it mounts', async () => {
    await app.open('/fixed?page=4&tab=old')
    await app.shows('/fixed?page=4&tab=new', { page: 4, tab: 'new' })
    await app.eventually(() => window.app.routerQuery).toEqual({ page: '4', tab: 'new' })
  })

  test('values survive a visit to a page of the App Router', async () => {
    await app.open('/list')
    await app.write({ page: 2 }, { revalidate: true })
    await app.run(() => void window.next.router.push('/provided/other?page=3'))
    await expect.poll(() => app.run(() => window.next.appDir && window.app.values?.page).catch(() => {})).toBe(3)
    await app.back()
    await expect.poll(() => app.run(() => !window.next.appDir && window.app.values?.page).catch(() => {})).toBe(2)
    await app.write({ page: 4 }, { revalidate: true })
    await app.eventually(onServer).toMatchObject({ page: 4 })
  })
})

describeGuest(serve)

describe('an intercepted route', () => {
  const app = useApp({ serve, prefix: '/base/gallery' })

  test('leaves the list behind it its values, if the link carries the query', async () => {
    await app.open('/list?q=red')
    await app.follow('other')
    await app.eventually(() => !!document.querySelector('dialog')).toBe(true)
    expect(await app.address()).toBe('/photo?q=red')
    await app.back()
    await app.shows('/list?q=red', { q: 'red' })
    expect(await app.run(() => window.app.renders.filter(({ q }) => q !== 'red'))).toEqual([])
  })
})
