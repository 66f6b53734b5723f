import type { Browser, Page } from 'puppeteer-core'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import type { Host } from '../../hosts/host.ts'
import { launchChromium } from '../support/puppeteer.ts'
import { bundle, serveScripts } from '../support/serve.ts'
import { startBackend } from './backend.ts'

export interface Variant {
  name: string
  serve(backend: string): Promise<{ origin: string; close(): Promise<unknown> }>
  /** What stands between the origin and the route. */
  prefix: string
  /** It has loaders or server components. */
  loaders?: boolean
  /** It has guards or blockers. */
  guards?: boolean
  /** A page's first render cannot know the page's query. */
  lateFirstValue?: boolean
  /** Nothing tells the adapter what is on screen, so a page that renders after the router has left it has the next one's query. */
  mayRenderLate?: boolean
  /** It scrolls to a fragment after every navigation, whatever it is told. */
  scrollsToFragment?: boolean
  /** It reruns its loaders for every change of the query, whatever it is told. */
  alwaysLoads?: boolean
  /** Leaves out the 12 s slider, for a further version of a router that has passed it. */
  brief?: boolean
}

/**
 * Serves one of the files in apps/, in development mode, so that the warnings of React and Vue fail a test. With a
 * host, it runs on that host's packages.
 */
export const singlePageApp =
  (file: string, variant: object, alias = {}, host?: Host) =>
  async (backend: string) => {
    const define = {
      'process.env.BACKEND': JSON.stringify(backend),
      'process.env.VARIANT': JSON.stringify(JSON.stringify(variant)),
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    }
    const entry = new URL(`apps/${file}`, import.meta.url)
    const hosted = await host?.bundling()
    return serveScripts([
      await bundle(entry, { ...hosted, define, alias: { ...hosted?.alias, ...alias }, jsx: 'automatic' }),
    ])
  }

/** Runs in the page, ahead of all its scripts, and so sees each call that reaches the browser. */
function recordHistoryCalls() {
  window.historyCalls = []
  for (const method of ['pushState', 'replaceState']) {
    const original = History.prototype[method]
    History.prototype[method] = function (...args) {
      original.apply(this, args)
      window.historyCalls.push(performance.now())
    }
  }
}

/** Starts a browser and an app for the tests around it. Whatever a page logs or throws fails its test. */
export function useApp({ serve, prefix }: Pick<Variant, 'serve' | 'prefix'>) {
  let browser: Browser
  let server: Awaited<ReturnType<Variant['serve']>>
  let backend: Awaited<ReturnType<typeof startBackend>>
  let page: Page | undefined
  const complaints: string[] = []

  beforeAll(async () => {
    backend = await startBackend()
    server = await serve(backend.origin)
    browser = await launchChromium()
  })
  afterEach(async () => {
    const logged = complaints.splice(0)
    await page?.close()
    page = undefined
    backend.reset()
    complaints.length = 0
    expect(logged).toEqual([])
  })
  afterAll(() => Promise.all([browser?.close(), server?.close(), backend?.close()]))

  const run: Page['evaluate'] = (...args) => page!.evaluate(...args)
  const eventually = (read: () => unknown) => expect.poll(() => run(read))
  const started = () => eventually(() => !!window.app?.name && !window.app.awaitsBlocker).toBe(true)
  const start = () => server.origin + prefix
  const address = async () => (await run(() => location.href)).replace(start(), '')

  /** Waits until that page is on screen, and the address bar, the hooks and the store all show that URL's values. */
  async function shows(url: string, values: object) {
    await expect.poll(address).toBe(url)
    await eventually(() => window.app?.name).toBe(/\w+/.exec(url)![0])
    await eventually(() => window.app.values).toMatchObject(values)
    expect(await run(() => window.app.filters.getValue())).toMatchObject(values)
  }

  return {
    run,
    eventually,
    address,
    shows,
    backend: () => backend,
    page: () => page!,
    urlOf: (path: string) => start() + path,
    async open(path: string) {
      page = await browser.newPage()
      page.on('pageerror', error => complaints.push(String(error)))
      page.on('console', message => {
        const aboutIcon = message.location().url?.endsWith('/favicon.ico')
        if (/warn|error/.test(message.type()) && !aboutIcon) complaints.push(message.text())
      })
      await page.evaluateOnNewDocument(recordHistoryCalls)
      await page.goto(start() + path)
      await started()
    },
    async reload() {
      await page!.reload()
      await started()
    },
    write: (values: object, options = {}) =>
      run((values, options) => window.app.filters.setValue(values, options), values, options),
    /** Starts a write, whose outcome `outcomes` gives later. */
    begin: (values: object, options = {}) =>
      run(
        (values, options) => void (window.writes ??= []).push(window.app.filters.setValue(values, options)),
        values,
        options,
      ),
    outcomes: () => run(() => Promise.all(window.writes)),
    follow: (link: string) => run(link => document.querySelector<HTMLElement>(`#${link} a`)!.click(), link),
    back: () => run(() => history.back()),
    /** Lets the page's timers up to that delay fire, for tests that something does not happen. */
    runTimers: (delay = 100) => run(delay => new Promise(resolve => setTimeout(resolve, delay)), delay),
  }
}
