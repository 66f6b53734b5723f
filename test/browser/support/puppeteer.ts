import puppeteer, { type Browser, type Page } from 'puppeteer-core'
import { findChromium, findFirefox } from './executables.ts'
import { puppeteerPerson } from './person.ts'
import type { Engine, Tab } from './tab.ts'

/** Chromium with its ration of history calls left on, unless a benchmark asks otherwise. */
export function launchChromium({ ration = true, args = [] as string[] } = {}) {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('Found no chromium on PATH. Install it, or set CHROMIUM to its path.')
  return puppeteer.launch({
    executablePath,
    ignoreDefaultArgs: ration ? ['--disable-ipc-flooding-protection'] : [],
    args: [
      '--disable-gpu',
      // These start processes ahead of need, which a tab that lives for one test never uses.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      // Chromium refuses to start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...args,
    ],
  })
}

export const launchFirefox = () =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      // The preferences that are recommended for automation lift the ration.
      'remote.prefs.recommended': false,
      // No name resolves, so none of the browser's own services is reached.
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.trr.mode': 5,
    },
  })

/** Puppeteer's own `evaluate` counts as an activation. */
export const peekInto = (page: Page): Tab['peek'] =>
  async function peek(run, ...args) {
    const call = typeof run === 'string' ? `eval(${JSON.stringify(run)})` : `(${run})(...${JSON.stringify(args)})`
    const expression = `Promise.resolve(${call}).then(result => JSON.stringify({ result }))`
    const frame = page.mainFrame()
    const { result, exceptionDetails } = frame.browsingContext
      ? await frame.browsingContext.defaultRealm.evaluate(expression, true, { userActivation: false })
      : await frame.client.send('Runtime.evaluate', { expression, awaitPromise: true })
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text)
    return JSON.parse(result.value).result
  }

export const puppeteerEngine = (browser: Browser): Engine => ({
  async newTab() {
    const page = await browser.newPage()
    return {
      goto: async url => void (await page.goto(url)),
      reload: async () => void (await page.reload()),
      evaluate: page.evaluate.bind(page) as Tab['evaluate'],
      peek: peekInto(page),
      person: puppeteerPerson(page),
      close: () => page.close(),
    }
  },
  close: () => browser.close(),
})
