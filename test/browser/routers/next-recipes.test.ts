import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { launchChromium } from '../support/puppeteer.ts'
import { startBackend } from './backend.ts'
import { nextApp } from './serve-next.ts'

/** Makes a file of each example in the docs that names one after its language. */
async function addExamples(folder: string) {
  for (const page of ['docs/nextjs.md', 'docs/data-table.md']) {
    for (const [, file, code] of (await readFile(page, 'utf8')).matchAll(/^```tsx? (\S+)\n(.*?)^```/gms)) {
      await mkdir(dirname(join(folder, file)), { recursive: true })
      await writeFile(join(folder, file), code)
    }
  }
  // Next.js fills in the rest, and checks the types.
  const compilerOptions = { strict: true, moduleResolution: 'bundler', module: 'esnext' }
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
}

let backend, server, browser, page, complaints

function useServer(serve) {
  beforeAll(async () => {
    backend = await startBackend()
    server = await serve(backend.origin)
    browser = await launchChromium()
  })
  afterAll(() => Promise.all([browser?.close(), server?.close(), backend?.close()]))
  beforeEach(async () => {
    page = await browser.newPage()
    complaints = []
    page.on('pageerror', error => complaints.push(error.message))
    page.on('console', message => {
      const aboutIcon = message.location().url?.endsWith('/favicon.ico')
      if (/warn|error/.test(message.type()) && !aboutIcon) complaints.push(message.text())
    })
  })
  afterEach(async () => {
    await page.close()
    backend.reset()
    expect(complaints).toEqual([])
  })
}

const hydrated = () =>
  page.waitForFunction(() =>
    Object.keys(document.querySelector('input, button') ?? {}).some(key => key.startsWith('__reactProps')),
  )
const open = path => page.goto(server.origin + path).then(hydrated)
const html = async path => (await fetch(server.origin + path)).text()
const back = () => page.evaluate(() => history.back())

function dataTable() {
  const readTable = () => ({
    search: location.search,
    status: document.querySelector('[role=status]').textContent,
    first: document.querySelector('td')?.textContent,
    pager: /Page \d+ of \d+/.exec(document.querySelector('nav').textContent)[0],
    q: document.querySelector('[name=q]').value,
    maxPrice: document.querySelector('[name=maxPrice]').value,
    ticked: [...document.querySelectorAll(':checked')].map(box => box.value).join(),
  })
  const shows = state => expect.poll(() => page.evaluate(readTable)).toMatchObject(state)
  const press = label => page.locator(`button::-p-text(${label})`).click()
  const start = {
    search: '',
    status: '45 products',
    first: 'Alpine boots, blue',
    pager: 'Page 1 of 5',
    q: '',
    maxPrice: '',
    ticked: '',
  }

  test('pages, sorts, filters and searches, and each Back undoes one step', async () => {
    const steps = [
      [() => press('Next'), { search: '?page=2', first: 'City boots, green', pager: 'Page 2 of 5' }],
      [() => press('Price'), { search: '?sort=price', first: 'Alpine hats, blue', pager: 'Page 1 of 5' }],
      [() => press('Price'), { search: '?sort=price&desc=true', first: 'Polar boots, red' }],
      [
        () => page.click('[value=hats]'),
        {
          search: '?sort=price&desc=true&category=hats',
          status: '15 products',
          first: 'Polar hats, red',
          pager: 'Page 1 of 2',
          ticked: 'hats',
        },
      ],
      [
        () => page.focus('[name=q]').then(() => page.keyboard.sendCharacter('city')),
        {
          search: '?sort=price&desc=true&category=hats&q=city',
          status: '3 products',
          first: 'City hats, red',
          pager: 'Page 1 of 1',
          q: 'city',
        },
      ],
    ]
    await open('/products')
    const states = [start]
    for (const [act, changes] of steps) {
      await act()
      states.unshift({ ...states[0], ...changes })
      await shows(states[0])
    }
    for (const state of states.slice(1)) {
      await back()
      await shows(state)
    }
  })

  test("a deep link is in the server's HTML, and a change to it survives a reload", async () => {
    const link = '/products?q=e&category=gloves,hats&maxPrice=60&sort=price&desc=true&page=2'
    expect(await html(link)).toMatch(/value="e".*value="60".*<td>Desert hats, red</)
    await open(link)
    await shows({ status: '21 products', pager: 'Page 2 of 3', q: 'e', maxPrice: '60', ticked: 'gloves,hats' })
    await page.click('[value=gloves]')
    const changed = {
      search: '?q=e&category=hats&maxPrice=60&sort=price&desc=true',
      status: '15 products',
      first: 'Polar hats, red',
      ticked: 'hats',
    }
    await shows(changed)
    await page.reload()
    await shows(changed)
  })

  test('is pending from the first key until the rows have come, and keeps the last ones meanwhile', async () => {
    await open('/products?page=2')
    backend.hold('products')
    await page.type('[name=q]', 'polar')
    expect(await page.evaluate(readTable)).toMatchObject({ status: 'Loading…', q: 'polar' })
    await shows({ search: '?q=polar' })
    await expect.poll(() => backend.calls('products')).toBeGreaterThan(1)
    expect(await page.evaluate(readTable)).toMatchObject({ status: 'Loading…', first: 'City boots, green' })
    backend.release()
    await shows({ status: '9 products', first: 'Polar boots, blue', q: 'polar' })
  })

  test('a price that is no number stays in its field, with a message', async () => {
    await open('/products?maxPrice=12')
    await page.focus('[name=maxPrice]')
    await page.keyboard.press('End')
    await page.keyboard.type('x')
    await page.waitForSelector('th [role=alert]')
    await shows({ search: '?maxPrice=12', maxPrice: '12x', status: '3 products' })
  })

  test('a link from a static page leads to the rows of its query, and Back returns', async () => {
    await open('/about?q=red')
    await page.click('#products')
    await page.waitForSelector('td')
    await shows({ search: '?page=3', pager: 'Page 3 of 5', q: '' })
    await back()
    await expect.poll(() => page.$eval('input', input => input.checkVisibility() && input.value)).toBe('red')
  })
}

function setUp() {
  test.each([
    ['index', ['Welcome']],
    ['about', ['About us', 'No query yet']],
  ])('under the provider of the root layout, the page %s is built to static HTML', async (file, parts) => {
    const built = await readFile(join(server.folder, `.next/server/app/${file}.html`), 'utf8')
    for (const part of parts) expect(built).toMatch(new RegExp(`<(h2|p)>${part}<`))
  })

  test("a link from useParamHref keeps the other params in the server's HTML, and follows the URL", async () => {
    expect(await html('/search?q=red&utm=a')).toMatch(/href="(\/search)?\?q=red&amp;utm=a&amp;page=2"/)
    await open('/search?q=red&utm=a')
    await page.focus('input')
    await page.keyboard.press('End')
    await page.keyboard.type('s')
    await expect.poll(() => page.$eval('h1', heading => heading.textContent)).toBe('Results for reds')
    expect(await page.evaluate(() => document.activeElement.name)).toBe('q')
    await page.click('a')
    await expect.poll(() => page.url()).toBe(server.origin + '/search?q=reds&utm=a&page=2')
  })

  test('a write runs getServerSideProps again', async () => {
    await open('/news?page=4')
    await page.click('button')
    await expect.poll(() => page.$eval('button', button => button.textContent)).toBe('News, page 5')
  })

  test("a nested server component reads its own request's params", async () => {
    const pages = await Promise.all(['?year=1999', '', '?year=2001'].map(query => html('/report' + query)))
    expect(pages.map(text => /<h1>(\d+)</.exec(text)?.[1])).toEqual(['1999', '2026', '2001'])
  })
}

describe.each([
  ['with the settings of a new app and the React Compiler', { cacheComponents: true, types: true }],
  ['without cacheComponents', {}],
])('the examples, %s', (_, options) => {
  useServer(nextApp({ version: 16, app: 'next-recipes', prepare: addExamples, ...options }))
  describe('the data table', dataTable)
  describe("the page on Next.js's set-up", setUp)
})
