import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Browser, Page } from 'puppeteer-core'
import { createServer, type ViteDevServer } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../support/puppeteer.ts'
import { freePort } from '../support/serve.ts'

/** React mounts, and then subscribes, in tasks of its own. A page that is idle has run them. */
async function started(page: Page) {
  await page.waitForSelector('main input, main textarea')
  await page.evaluate(() => new Promise(resolve => requestIdleCallback(() => resolve(null), { timeout: 5000 })))
}

/** What Chromium's accessibility tree tells a screen reader of a field, and of the element that describes it. */
async function heard(page: Page, selector: string) {
  const session = await page.createCDPSession()
  const backendNodeId = await (await page.$(selector))!.backendNodeId()
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  await session.detach()
  const nodeOf = (id?: number) => nodes.find(node => node.backendDOMNodeId === id && !node.ignored)
  const property = (node, name: string) => node?.properties.find(each => each.name === name)?.value
  const field = nodeOf(backendNodeId)!
  const note = nodeOf(property(field, 'describedby')?.relatedNodes[0].backendDOMNodeId)
  return {
    invalid: property(field, 'invalid').value,
    description: field.description?.value ?? '',
    live: property(note, 'live')?.value,
  }
}

/** What a person does with a page, and sees on it. */
const personAt = (page: Page) => ({
  page,
  url: () => page.evaluate(() => location.href.slice(location.origin.length)),
  entries: () => page.evaluate(() => history.length),
  text: (selector: string) => page.$eval(selector, element => (element as HTMLElement).innerText),
  texts: (selector: string) => page.$$eval(selector, all => all.map(element => (element as HTMLElement).innerText)),
  value: (selector: string) => page.$eval(selector, field => (field as HTMLInputElement).value),
  checked: (selector: string) => page.$eval(selector, box => (box as HTMLInputElement).checked),
  /** The error or the hint that a screen reader gives with a field. */
  note: (selector: string) =>
    page.$eval(selector, field => document.getElementById(field.getAttribute('aria-describedby')!)!.textContent),
  heard: (selector: string) => heard(page, selector),
  back: () => page.evaluate(() => history.back()),
  forward: () => page.evaluate(() => history.forward()),
  pushState: (url: string) => page.evaluate(to => history.pushState(null, '', to), url),
  async paste(selector: string, text: string) {
    await page.focus(selector)
    await page.$eval(selector, field => (field as HTMLInputElement).select())
    await (text ? page.keyboard.sendCharacter(text) : page.keyboard.press('Delete'))
  },
  async reload() {
    await page.reload()
    await started(page)
  },
})

/** Serves the demo as `npm start` does. A test fails if its page logs an error or a warning, or asks another host. */
export function serveDemo() {
  const cacheDir = mkdtempSync(join(tmpdir(), 'liveparams-demo-'))
  let server: ViteDevServer
  let browser: Browser
  let origin: string

  beforeAll(async () => {
    const port = await freePort()
    const root = fileURLToPath(new URL('../../../demo', import.meta.url))
    server = await createServer({ root, cacheDir, logLevel: 'error', server: { host: '127.0.0.1', port, watch: null } })
    await server.listen()
    origin = `http://127.0.0.1:${port}`
    browser = await launchChromium()
    await browser.defaultBrowserContext().overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write'])
  })

  afterAll(async () => {
    await browser?.close()
    await server?.close()
    rmSync(cacheDir, { recursive: true })
  })

  return async function open(path: string, width = 1280) {
    const page = await browser.newPage()
    const faults: string[] = []
    page.on('pageerror', error => faults.push(String(error)))
    page.on('console', message => ['error', 'warn'].includes(message.type()) && faults.push(message.text()))
    page.on(
      'request',
      request => /^http/.test(request.url()) && !request.url().startsWith(origin) && faults.push(request.url()),
    )
    onTestFinished(async () => {
      await page.close()
      expect(faults).toEqual([])
    })
    await page.setViewport({ width, height: 1000 })
    await page.goto(origin + path, { timeout: 80_000 })
    expect(faults).toEqual([])
    await started(page)
    return { ...personAt(page), origin }
  }
}
