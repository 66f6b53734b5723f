import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { host } from '../../hosts/host.ts'
import { launchChromium } from '../support/puppeteer.ts'
import { bundle, serveScripts } from '../support/serve.ts'

test(
  'on the React canary in Next.js 15.3, a hook that is removed while suspended stops listening',
  { timeout: 300_000 },
  async () => {
    const next = host('next-15')
    await next.install()
    const compiled = name => [name, join(next.folder, 'node_modules/next/dist/compiled', name)]
    const alias = Object.fromEntries(['react', 'react-dom'].map(compiled))
    const script = await bundle(new URL('canary-page.jsx', import.meta.url), { alias, jsx: 'automatic' })
    const [server, browser] = await Promise.all([serveScripts([script]), launchChromium()])
    onTestFinished(() => Promise.all([browser.close(), server.close()]))
    const page = await browser.newPage()
    const state = () => page.evaluate(() => [document.body.innerText, window.source.listeners()])

    await page.goto(server.origin)
    expect(await page.evaluate(() => window.version)).toMatch(/^19\.2\.0-canary/)
    await expect.poll(state).toEqual(['rows', 1])
    await page.evaluate(() => window.source.navigate('?page=2'))
    await expect.poll(state).toEqual(['fallback', 1])
    await page.evaluate(() => window.show('gone'))
    await expect.poll(state).toEqual(['gone', 0])
  },
)
