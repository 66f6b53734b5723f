import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { host } from '../../hosts/host.ts'
import { launchChromium } from '../support/puppeteer.ts'
import { bundle, serveScripts } from '../support/serve.ts'
import { deskAt, stylesOf, VUE_FLAGS } from './desk.ts'

let browser, server, page
const errors = []
beforeAll(async () => {
  const options = {
    ...(await host('components').bundling()),
    jsx: 'automatic',
    define: VUE_FLAGS,
    loader: { '.css': 'empty' },
  }
  const body = stylesOf('element-plus/dist/index.css', 'vuetify/dist/vuetify.min.css') + '<div id="app"></div>'
  server = await serveScripts([await bundle(new URL('widgets/libraries.jsx', import.meta.url), options)], () => body)
  browser = await launchChromium()
})
afterEach(async () => {
  await page.close()
  expect(errors.splice(0)).toEqual([])
})
afterAll(() => Promise.all([browser.close(), server.close()]))

async function open(url: string) {
  page = await browser.newPage()
  page.on('pageerror', error => errors.push(error))
  await page.goto(server.origin + url)
  const desk = deskAt(page)
  await expect.poll(() => desk.run(() => !!document.querySelector('#radix'))).toBe(true)
  return desk
}

test("Element Plus's number input corrects a link, and one Back leaves", async () => {
  await open('/start')
  await Promise.all([page.waitForNavigation(), page.click('#link')])
  await expect.poll(() => page.url()).toBe(server.origin + '/list?v=100')
  await page.evaluate(() => history.back())
  await expect.poll(() => page.url()).toBe(server.origin + '/start')
})

test("Element Plus's number input is retyped over its default, as one entry", async () => {
  const desk = await open('/list')
  async function retype() {
    await desk.click('#count')
    await desk.press('End')
    for (let times = 0; times < 2; times++) await desk.press('Backspace')
    await desk.type('35')
    await desk.press('Tab')
  }
  await desk.isOneStep(retype, 'v=35')
  await desk.fieldShows('#count', '20')
})

test.each([
  ['Element Plus', '.el-slider__runway', 'level=100'],
  ['Radix', '#radix', 'price=100'],
])("one drag of %s's slider is one entry", async (_, selector, query) => {
  const desk = await open('/list')
  await desk.isOneStep(() => desk.drag(selector, 0.1, 0.2, 0.4, 0.6, 0.8, 1.2), query)
})

test("a search on page 3 of Vuetify's table is one entry", async () => {
  const desk = await open('/list?page=3')
  const entries = await desk.run(() => history.length)
  await desk.retype('#search', 'oak')
  await desk.urlShows('search=oak')
  expect(await desk.run(() => history.length)).toBe(entries + 1)
  await desk.back()
  await desk.fieldShows('#search', '')
  // The table turns to its first page whenever its search changes, by Back too. That must not add an entry either.
  await desk.run(() => history.forward())
  await desk.urlShows('search=oak')
  await desk.fieldShows('#search', 'oak')
})

test("Back to page 3 of Vuetify's table warns of its reset once, and keepOnBack stops it", async () => {
  for (const [path, query, warnings] of [
    ['/list', '', [expect.stringMatching(/overwritten page.*keepOnBack.*resets/)]],
    ['/kept', 'page=3', []],
  ]) {
    const desk = await open(`${path}?page=3`)
    const heard = []
    page.on('console', message => message.text().startsWith('liveparams') && heard.push(message.text()))
    await desk.retype('#search', 'oak')
    await desk.urlShows('search=oak')
    await desk.back()
    await desk.fieldShows('#search', '')
    const firstRow = () => desk.run(() => document.querySelector('td').textContent)
    await expect.poll(firstRow).toBe(query ? 'elm 20' : 'elm 0')
    await desk.urlShows(query)
    expect(heard).toEqual(warnings)
  }
})

test.each([
  ['Radix', '#thumb', 'price=6'],
  ['Vuetify', '.v-slider-thumb', 'volume=6'],
])("six arrow keys on %s's slider are one entry", async (_, selector, query) => {
  const desk = await open('/list')
  await desk.run(selector => document.querySelector(selector).focus(), selector)
  await desk.isOneStep(async () => {
    for (let times = 0; times < 6; times++) await desk.press('ArrowRight')
  }, query)
})
