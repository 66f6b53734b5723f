import { createParams, memorySource } from 'liveparams'
import { renderToString as renderReact } from 'react-dom/server'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { renderToString as renderVue } from 'vue/server-renderer'
import { react18 } from '../../react-18/aliases.ts'
import { launchChromium } from '../support/puppeteer.ts'
import { bundle, serveScripts } from '../support/serve.ts'
import { app as reactApp } from './react-app.tsx'
import { app as vueApp } from './vue-app.ts'

const react = { entry: 'react-page.ts', render: (path, store) => renderReact(reactApp(path, store)) }
const frameworks = [
  { name: 'React 19', ...react, hides: true },
  { name: 'React 18', ...react, alias: react18 },
  { name: 'Vue', entry: 'vue-page.ts', render: (path, store) => renderVue(vueApp(path, store)), hides: true },
]

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser.close())

describe.each(frameworks)('$name', ({ name, entry, render, alias, hides }) => {
  let server, page, complaints

  async function body(url) {
    const [path] = url.split('?')
    const html = path.includes('hydrate') ? await render(path, createParams({ source: memorySource(url) })) : ''
    return `<div id="app">${html}</div>`
  }

  beforeAll(async () => {
    const define = {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    }
    server = await serveScripts([await bundle(new URL(entry, import.meta.url), { alias, define })], body)
  })
  afterAll(() => server.close())
  beforeEach(async () => {
    page = await browser.newPage()
    complaints = []
    page.on('pageerror', error => complaints.push(error.message))
    page.on('console', message => ['warn', 'error'].includes(message.type()) && complaints.push(message.text()))
  })
  afterEach(async () => {
    await page.close()
    expect(complaints).toEqual([])
  })

  const open = path => page.goto(server.origin + path)
  const output = () => page.evaluate(() => document.querySelector('output')?.textContent)
  const search = () => page.evaluate(() => location.search)
  const commits = () => page.evaluate(() => commits)

  it('leaves the caret where it was typed, also after the URL has caught up', async () => {
    await open('/caret?q=ac')
    await page.locator('input').click()
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.type('b')
    await expect.poll(search).toBe('?q=abc')
    await page.keyboard.type('12')
    expect(await page.$eval('input', input => [input.value, input.selectionStart])).toEqual(['ab12c', 4])
  })

  it('makes one history entry of a typed search and its return to the first page', async () => {
    await open('/search?q=old&p=3')
    await page.locator('input').click()
    await page.keyboard.type('s')
    await expect.poll(search).toBe('?q=olds')
    await page.goBack()
    expect(await search()).toBe('?q=old&p=3')
  })

  it("has the URL's value on the first render", async () => {
    await open('/page?p=4')
    await expect.poll(commits).toEqual([4])
  })

  it.each([
    ['with', '/page/hydrate/store', '4:a', [4]],
    ['without', '/page/hydrate', '1:', [1, 4]],
  ])("hydrates cleanly what a server rendered %s the request's query", async (_, path, rendered, values) => {
    const response = await open(`${path}?p=4&tag=a`)
    expect(await response.text()).toContain(`<output>${rendered}</output>`)
    await expect.poll(output).toBe('4:a')
    await expect.poll(commits).toEqual(values)
    await page.evaluate(() => params('p').setValue('5'))
    await expect.poll(output).toBe('5:a')
  })

  if (hides) {
    it('shows the new value in the first frame after being hidden', async () => {
      await open('/hiding?p=2')
      await page.locator('button::-p-text(hide)').click()
      await page.waitForSelector('button::-p-text(show)')
      const firstFrame = await page.evaluate(async () => {
        await params('p').setValue('3')
        document.querySelector('button').click()
        await new Promise(requestAnimationFrame)
        return document.querySelector('output').textContent
      })
      expect(firstFrame).toBe('3:')
    })
  }

  if (name === 'Vue') {
    it("leaves the visible route's URL alone when a hidden page changes its ref", async () => {
      await open('/hiding?p=2')
      await page.evaluate(() => history.pushState(null, '', '/other?p=7'))
      await page.locator('button').click()
      await page.evaluate(() => setPage(9))
      expect(await search()).toBe('?p=7')
    })
  } else {
    const moments = ['mounted', 'rekeyed', ...(hides ? ['revealed'] : [])]
    it.each(moments)('loses no key that is pressed as a field is %s, before the effects have run', async moment => {
      await open(`/${moment}`)
      await expect.poll(search).toBe('?q=abc')
    })

    it.each(['/transition', '/transition/strict'])('never steps back or tears in %s', async path => {
      await open(path)
      for (let click = 0; click < 4; click++) await page.locator('button').click()
      await expect.poll(search).toBe('?n=8')
      await expect.poll(output).toBe('8')
      const values = await commits()
      expect(values).not.toContain('torn')
      expect(values).toEqual(values.toSorted())
    })
  }
})
