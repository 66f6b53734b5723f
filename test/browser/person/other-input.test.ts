// Acts with no mouse and no keys, and scripts that play the person. Only Chromium can be made to send all of them.
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../support/puppeteer.ts'
import { serveScripts } from '../support/serve.ts'
import { deskAt, widgetScript, type Desk } from './desk.ts'
import { pinch } from './touch.ts'

let browser, server, page, session
let desk: Desk
beforeAll(async () => {
  server = await serveScripts([await widgetScript()], () => '<body>')
  browser = await launchChromium()
})
afterEach(() => page.close())
afterAll(() => Promise.all([browser.close(), server.close()]))

async function open(name?: string, beforeScripts = () => {}) {
  page = await browser.newPage()
  await page.setViewport({ width: 800, height: 600, hasTouch: true })
  await page.evaluateOnNewDocument(beforeScripts)
  await page.goto(server.origin + '/list')
  session = await page.createCDPSession()
  desk = deskAt(page)
  if (name) await desk.stage(name)
}

async function entriesAddedBy(act: () => Promise<unknown>) {
  const before = await desk.run(() => history.length)
  await act()
  await desk.atRest()
  return (await desk.run(() => history.length)) - before
}

test('a pinch is one entry', async () => {
  await open('pinch')
  await desk.isOneStep(() => pinch(page, [400, 60]), 'fingers=2-240')
})

test("a click with no press before it, as a screen reader's, is an act", async () => {
  await open('lateAfterClicks', () => {
    for (const type of ['pointerdown', 'pointerup', 'mouseup']) {
      addEventListener(type, event => event.stopImmediatePropagation(), true)
    }
  })
  for (const part of [1, 2]) {
    expect(await entriesAddedBy(() => desk.click('#next'))).toBe(1)
    await desk.urlShows(`part=${part}&row=first-of-${part}`)
  }
})

test('a drop from another window is an act, and so is text that comes with no key', async () => {
  await open('dropZone')
  async function drop(name: string) {
    const data = { items: [{ mimeType: 'text/plain', data: name }], dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 100, y: 50, data })
    }
    await desk.urlShows(`file=${name}`)
  }
  expect([await entriesAddedBy(() => drop('a')), await entriesAddedBy(() => drop('b'))]).toEqual([1, 1])
  await desk.run(() => document.querySelector('#note').focus())
  await desk.isOneStep(() => session.send('Input.insertText', { text: 'dictated' }), 'file=b&note=dictated')
})

test("the browser's autofill of several fields is one entry", async () => {
  await open('address')
  const { root } = await session.send('DOM.getDocument')
  const { nodeId } = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector: '#f0' })
  const { node } = await session.send('DOM.describeNode', { nodeId })
  const values = {
    NAME_FULL: 'Name',
    ADDRESS_HOME_STREET_ADDRESS: 'Street',
    ADDRESS_HOME_ZIP: '12345',
    ADDRESS_HOME_CITY: 'Town',
  }
  const address = { fields: Object.entries(values).map(([name, value]) => ({ name, value })) }
  await desk.isOneStep(
    () => session.send('Autofill.trigger', { fieldId: node.backendNodeId, address }),
    'f0=Name&f1=Street&f2=12345&f3=Town',
  )
})

test("each call of an agent's tool is an act, and what answers it joins its entry", async () => {
  await open('keptOnBack')
  for (const term of ['elm', 'oak']) {
    expect(await entriesAddedBy(() => desk.run(term => widgets.tool('term').execute({ term }), term))).toBe(1)
  }
  await desk.urlShows('term=oak&leaf=1')
})

const writeThrice = async (updateMode?: string) => {
  for (let times = 0; times < 3; times++) {
    await widgets.handle('n').setValue(n => String(Number(n ?? 0) + 1), { updateMode })
  }
}

test("with nobody acting, only 'push' makes entries", async () => {
  await open()
  expect(await entriesAddedBy(() => desk.run(writeThrice))).toBe(0)
  expect(await entriesAddedBy(() => desk.run(writeThrice, 'push'))).toBe(3)
})

describe("the person's own Back is no act, so a timer's write meanwhile leaves it whole", () => {
  test("by the mouse's button", async () => {
    await open('lateAfterClicks')
    await desk.click('#next')
    await desk.urlShows('part=1&row=first-of-1')
    await page.mouse.down({ button: 'back' })
    expect(await entriesAddedBy(() => desk.run(writeThrice))).toBe(0)
    await page.mouse.up({ button: 'back' })
    await desk.urlShows('')
  })

  test.each([
    ['ArrowLeft', 1],
    ['[', 4],
    ['BrowserBack', 0],
  ])('by %s', async (key, modifiers) => {
    await open('lateAfterClicks')
    // The browser is kept from going, so that the write comes first.
    await desk.run(() => addEventListener('keydown', event => event.preventDefault()))
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, modifiers })
    expect(await entriesAddedBy(() => desk.run(writeThrice))).toBe(0)
  })
})

describe('where scripts play the person', () => {
  test('each run of an evaluate is an act, until the pointer moves', async () => {
    await open()
    expect(await entriesAddedBy(() => page.evaluate(writeThrice))).toBe(3)
    await page.mouse.move(10, 10)
    expect(await entriesAddedBy(() => desk.run(writeThrice))).toBe(0)
  })

  test('a dispatched press shows a test tool at work, with no activation', async () => {
    await open('lateAfterClicks')
    await desk.run(() => void document.body.dispatchEvent(new PointerEvent('pointerdown')))
    await desk.run(() => void document.body.dispatchEvent(new PointerEvent('pointerup')))
    expect(await entriesAddedBy(() => desk.run(writeThrice))).toBe(3)
  })

  test('outside automation, the tap that made the code load is one act, and no timer after it is', async () => {
    await open(undefined, () => Object.defineProperty(navigator, 'webdriver', { value: false }))
    await page.touchscreen.tap(10, 10)
    expect(await entriesAddedBy(() => desk.run(writeThrice))).toBe(1)
  })
})
