import type { Browser, BrowserContext } from 'puppeteer-core'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { launchChromium } from '../support/puppeteer.ts'
import { bundle } from '../support/serve.ts'

/** Bundles one of the apps in guests/. */
export const bundleGuest = (file: string, variant = '', options = {}) =>
  bundle(new URL(`guests/${file}`, import.meta.url), {
    jsx: 'automatic',
    define: {
      'process.env.VARIANT': JSON.stringify(variant),
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    ...options,
  })

/** Starts a browser for the tests around it. Gives `visit`, which opens a window of its own, with some globals set. */
export function useVisitor() {
  let browser: Browser
  const contexts: BrowserContext[] = []
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterEach(() => Promise.all(contexts.splice(0).map(context => context.close())))
  afterAll(() => browser?.close())

  return async function visit(url: string, globals = {}) {
    const context = await browser.createBrowserContext()
    contexts.push(context)
    const page = await context.newPage()
    const complaints: string[] = []
    page.on('pageerror', error => complaints.push(`uncaught: ${error.message.split('\n')[0]}`))
    page.on('console', message => {
      const aboutIcon = message.location().url?.endsWith('/favicon.ico')
      if (/warn|error/.test(message.type()) && !aboutIcon) complaints.push(message.text().split('\n')[0])
    })
    await page.evaluateOnNewDocument(globals => void Object.assign(window, globals), globals)
    await page.goto(url)
    await page.waitForSelector('#q')

    const run = page.evaluate.bind(page)
    const eventually = (read: () => unknown) => expect.poll(() => run(read))
    return {
      page,
      run,
      eventually,
      complaints,
      entries: () => run(() => history.length),
      back: () => run(() => history.back()),
      set: (key: string, value: string, options = {}) =>
        run((key, value, options) => window.params(key).setValue(value, options), key, value, options),
      /** Waits for this address, with that page on screen and that text in its field. */
      shows: (address: string, name: string, q = '') =>
        eventually(() => [
          location.href.slice(location.origin.length),
          document.querySelector('h1')?.textContent,
          document.querySelector<HTMLInputElement>('#q')?.value,
        ]).toEqual([address, name, q]),
    }
  }
}

export type Visit = Awaited<ReturnType<ReturnType<typeof useVisitor>>>

/** Types a word with real keys, each of which has reached the URL before the next, and expects one entry for it. */
export async function typeWord({ page, eventually, entries }: Visit, word: string) {
  const before = await entries()
  // A view transition, such as Astro's, covers the page while it runs.
  await eventually(() => {
    const { x, y, width, height } = document.getElementById('q')!.getBoundingClientRect()
    return document.elementFromPoint(x + width / 2, y + height / 2)?.id
  }).toBe('q')
  await page.click('#q')
  for (let length = 1; length <= word.length; length++) {
    await page.keyboard.type(word[length - 1])
    await eventually(() => /[?&]q=(\w*)/.exec(location.href)?.[1]).toBe(word.slice(0, length))
  }
  expect(await entries()).toBe(before + 1)
}
