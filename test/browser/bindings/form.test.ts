import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { launchChromium } from '../support/puppeteer.ts'
import { bundle, serveScripts } from '../support/serve.ts'

const FORMS = `
  <form name="filters">
    <input name="sale" type="checkbox">
    <input name="size" type="number" min="10" max="50">
    <input name="ratio" type="number">
    <input name="code" pattern="[a-z]{2}">
    <button id="apply">Apply</button>
    <button id="export" formaction="/export">Export</button>
  </form>
  <a href="/other">Other</a>
  <dialog open style="top: 200px">
    <form name="settings" method="dialog"><button name="view" value="map">Map</button></form>
  </dialog>`

let browser, server, page
beforeAll(async () => {
  const script = await bundle(new URL('form-page.js', import.meta.url))
  server = await serveScripts([script], url => (url.startsWith('/list') ? FORMS : ''))
  browser = await launchChromium()
})
beforeEach(async () => {
  page = await browser.newPage()
  await page.goto(server.origin + '/list')
})
afterEach(() => page.close())
afterAll(() => Promise.all([browser?.close(), server?.close()]))

const addressIs = expected => expect.poll(() => page.url().replace(server.origin, '')).toBe(expected)
const issueOf = name => page.$eval(`[name=${name}]`, input => input.ariaInvalid && input.validationMessage)
const clickAway = selector => Promise.all([page.waitForNavigation(), page.click(selector)])

test('a form shows the URL after the browser has restored its controls', async () => {
  await page.click('[name=sale]')
  await addressIs('/list?sale=true')
  await clickAway('a')
  await Promise.all([page.waitForNavigation(), page.evaluate(() => history.go(-2))])
  await addressIs('/list')
  await page.evaluate(() => new Promise(resolve => setTimeout(resolve, 100)))
  await expect.poll(() => page.$eval('[name=sale]', box => box.checked)).toBe(false)
})

test("a dialog's form closes it, and writes its button's value", async () => {
  await page.click('[name=view]')
  await addressIs('/list?view=map')
  expect(await page.$eval('dialog', dialog => [dialog.open, dialog.returnValue])).toEqual([false, 'map'])
})

test('a button with an action of its own goes there, and a plain one loads no page', async () => {
  await page.evaluate(() => (window.isFirstDocument = true))
  await page.type('[name=size]', '20')
  await page.click('#apply')
  await addressIs('/list?size=20')
  expect(await page.evaluate(() => window.isFirstDocument)).toBe(true)
  await clickAway('#export')
  await addressIs('/export?size=20&ratio=&code=')
})

test("text past a control's own limit is refused in the browser's words, until it is mended", async () => {
  await page.type('[name=size]', '250')
  await addressIs('/list?size=25')
  expect(await issueOf('size')).toMatch(/less than or equal to 50/)
  await page.keyboard.press('Backspace')
  expect(await issueOf('size')).toBe(null)

  await page.type('[name=code]', 'abc')
  await page.type('[name=ratio]', '1.5')
  await addressIs('/list?size=25&code=ab&ratio=1.5')
  expect(await issueOf('code')).toMatch(/format/)
})
