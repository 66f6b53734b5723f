import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { launchChromium } from '../support/puppeteer.ts'
import { serveScripts } from '../support/serve.ts'
import { deskAt, KINDS, widgetScript, type Desk } from './desk.ts'
import { compose, NIHON } from './ime.ts'

let browser, server, page
let desk: Desk
beforeAll(async () => {
  server = await serveScripts([await widgetScript()], () => '<body>')
  browser = await launchChromium()
})
afterAll(() => Promise.all([browser.close(), server.close()]))

test('a form may have a control named as one of its own members', async () => {
  page = await browser.newPage()
  await page.goto(server.origin + '/list')
  desk = deskAt(page)
  await desk.mount('a form')
  await page.$eval('form', form =>
    form.insertAdjacentHTML('beforeend', '<input name="elements"><input name="contains">'),
  )
  await desk.retype('#word', 'boot')
  await desk.urlShows('word=boot')
  await page.close()
})

describe.each(KINDS)('in %s', kind => {
  const errors = []
  beforeEach(async () => {
    page = await browser.newPage()
    page.on('pageerror', error => errors.push(error))
    await page.goto(server.origin + '/list')
    desk = deskAt(page)
    await desk.mount(kind)
  })
  afterEach(async () => {
    await page.close()
    expect(errors.splice(0)).toEqual([])
  })

  const issueOf = selector => page.$eval(selector, input => input.title || input.validationMessage)

  test('the caret stays where the person put it', async () => {
    for (const selector of ['#text', '#word']) {
      await desk.retype(selector, 'bots')
      for (let times = 0; times < 2; times++) await desk.press('ArrowLeft')
      await desk.type('o t')
      expect(await page.$eval(selector, input => [input.value, input.selectionStart])).toEqual(['boo tts', 5])
    }
  })

  test.each(['amount', 'native'])('-, 1. and 1e survive on their way to a number, in %s', async key => {
    for (const [text, value] of [
      ['-0.5', '-0.5'],
      ['1.05', '1.05'],
      ['1e3', '1000'],
    ]) {
      await desk.retype(`#${key}`, text)
      await desk.urlShows(`${key}=${value}`)
    }
    await desk.retype(`#${key}`, '2e')
    expect([await desk.query(), await issueOf(`#${key}`)]).toEqual([`${key}=2`, expect.stringMatching(/number/)])
  })

  test('refused text stays with its issue, also once left, until Back replaces it', async () => {
    await desk.retype('#least', '15')
    await desk.press('Backspace')
    await desk.press('Tab')
    const isInvalid = () => page.$eval('#least', input => input.ariaInvalid === 'true')
    expect([await desk.textOf('#least'), await desk.query()]).toEqual(['1', 'least=15'])
    expect([await issueOf('#least'), await isInvalid()]).toEqual(['Expected at least 10', true])
    await desk.back()
    await desk.fieldShows('#least', '20')
    expect([await issueOf('#least'), await isInvalid()]).toEqual(['', false])
  })

  test('an emptied field removes its param, and shows the default once it is left', async () => {
    await desk.retype('#size', '5')
    await desk.press('Backspace')
    expect([await desk.textOf('#size'), await desk.query()]).toEqual(['', ''])
    await desk.press('Tab')
    await desk.fieldShows('#size', '20')
  })

  test('an IME word is not broken, and is one entry', async () => {
    for (const key of ['text', 'search']) {
      await desk.click(`#${key}`)
      await desk.isOneStep(() => compose(page, ...NIHON), `${key}=${encodeURIComponent('日本')}`)
    }
  })

  test('a paste is written, and so is what a password manager fills in', async () => {
    await desk.retype('#text', 'pasted')
    for (const key of ['a', 'x']) await desk.press('Control', key)
    await desk.click('#word')
    await desk.press('Control', 'v')
    await desk.urlShows('word=pasted')
    await page.$eval('#code', input => {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, 'auto')
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
    })
    await desk.urlShows('word=pasted&code=auto')
  })

  test('Enter, leaving the field, a pause of 2 s and a second drag each begin a new entry', async () => {
    await desk.retype('#text', 'ab')
    await desk.press('Enter')
    await desk.type('cd')
    await desk.press('Tab')
    await desk.click('#text')
    await desk.type('ef')
    await desk.run(() => new Promise(resolve => setTimeout(resolve, 2100)))
    await desk.type('gh')
    await desk.drag('#level', 0.04, 0.5, 1.2)
    await desk.drag('#level', 0.96, 0.5, -0.2)
    await desk.urlShows('text=abcdefgh')
    for (const query of ['text=abcdefgh&level=100', 'text=abcdefgh', 'text=abcdef', 'text=abcd', 'text=ab', '']) {
      await desk.back()
      await desk.urlShows(query)
    }
  })
})
