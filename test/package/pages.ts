import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { launchChromium } from '../browser/support/puppeteer.ts'
import { listen } from '../browser/support/serve.ts'

/** Starts Chromium for the tests around it. Gives the function that serves a folder and opens a page of it. */
export function usePages() {
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  return async function open(folder: string, path = '/index.html') {
    const scripts: string[] = []
    const server = await listen((request, response) => {
      const { pathname } = new URL(request.url, server.origin)
      const file = join(folder, pathname)
      const isScript = file.endsWith('.js')
      if (isScript) scripts.push(pathname)
      response.writeHead(existsSync(file) ? 200 : 404, { 'content-type': `text/${isScript ? 'javascript' : 'html'}` })
      response.end(existsSync(file) ? readFileSync(file) : '')
    })
    const page = await browser.newPage()
    onTestFinished(() => page.close().then(server.close))
    await page.goto(server.origin + path)
    return { page, scripts }
  }
}
