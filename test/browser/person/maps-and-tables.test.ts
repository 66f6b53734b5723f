import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { host, run } from '../../hosts/host.ts'
import { launchChromium } from '../support/puppeteer.ts'
import { bundle, serveScripts } from '../support/serve.ts'
import { deskAt, stylesOf, type Desk } from './desk.ts'
import { pinch, swipe } from './touch.ts'

const components = host('components')
const recipes = join(components.folder, '.tmp/recipes')
const BODY = `<div id="map" style="height: 200px"></div><button id="fly">Fly</button>
  <div id="chart" style="height: 50px"></div><div id="table" style="height: 280px"></div>`

let browser, page
let desk: Desk
const servers = {}
const errors = []

beforeAll(async () => {
  const hosted = await components.bundling()
  mkdirSync(recipes, { recursive: true })
  for (const [, file, code] of readFileSync('docs/recipes.md', 'utf8').matchAll(/^```tsx? (\S+)\n(.*?)^```/gms)) {
    writeFileSync(join(recipes, file), code)
  }
  const alias = { ...hosted.alias, 'recipe-map': join(recipes, 'map.ts'), 'recipe-table': join(recipes, 'table.tsx') }
  for (const file of ['maps.js', 'recipes.jsx']) {
    const script = await bundle(new URL(`widgets/${file}`, import.meta.url), { ...hosted, alias, jsx: 'automatic' })
    servers[file] = await serveScripts([script], () => stylesOf('leaflet/dist/leaflet.css') + BODY)
  }
  browser = await launchChromium()
})
afterEach(async () => {
  await page?.close()
  page = undefined
  expect(errors.splice(0)).toEqual([])
})
afterAll(() => Promise.all([browser.close(), ...Object.values(servers).map(server => server.close())]))

async function open(file: string, query = '') {
  page = await browser.newPage()
  page.on('pageerror', error => errors.push(error))
  await page.setViewport({ width: 800, height: 600, hasTouch: true })
  await page.goto(`${servers[file].origin}/${query}`)
  desk = deskAt(page)
}

const entries = () => desk.run(() => history.length)
const mapView = () => desk.run(() => [map.getCenter().lng.toFixed(2), map.getZoom()])
const pointIn = async (selector: string) => (await desk.along(selector, [0.7]))[0]

/** Waits until neither the map nor the URL has changed for longer than the URL may lag. */
const atRest = () =>
  desk.run(async () => {
    const state = () => location.search + map.getCenter() + map.getZoom()
    for (let last; last !== state() || window.isMoving; await new Promise(resolve => setTimeout(resolve, 600)))
      last = state()
  })

async function takesOneBack(act: () => Promise<unknown>) {
  const [before, count] = [await mapView(), await entries()]
  await act()
  await expect.poll(mapView).not.toEqual(before)
  await atRest()
  const after = await mapView()
  expect(await entries()).toBe(count + 1)

  await desk.back()
  await expect.poll(mapView).toEqual(before)
  await atRest()
  await desk.forward()
  await expect.poll(mapView).toEqual(after)
  await atRest()
  expect(await entries()).toBe(count + 1)
}

const fling = () => desk.drag('#map', 0.8, 0.7, 0.6, 0.5, 0.4, 0.3)

describe('Leaflet, with a write on every move and an animation on Back', () => {
  test.each([
    ['a fling', fling],
    ['flyTo', () => desk.click('#fly')],
    ['a swipe', async () => swipe(page, await pointIn('#map'))],
  ])('%s takes one Back, and Forward survives', async (_, act) => {
    await open('maps.js')
    await takesOneBack(act)
    expect(await desk.run(() => moves)).toBeGreaterThan(4)
  })
})

test('a turn of the wheel on d3-zoom is one entry', async () => {
  await open('maps.js')
  await desk.isOneStep(async () => desk.wheel(await pointIn('#chart'), Array(5).fill(-100)), 'k=2')
})

describe('the recipes', () => {
  test('compile', async () => {
    const config = { extends: resolve('tsconfig.json'), compilerOptions: { types: [] }, include: ['.'], exclude: [] }
    writeFileSync(join(recipes, 'tsconfig.json'), JSON.stringify(config))
    expect(await run(recipes, resolve('node_modules/.bin/tsc'))).toBe('')
  })

  test('the map opens on the view in its link; a fling, the wheel, a pinch and a key each take one Back', async () => {
    await open('recipes.jsx', '?lng=13.4&zoom=9')
    expect(await mapView()).toEqual(['13.40', 9])
    await takesOneBack(fling)
    await takesOneBack(async () => desk.wheel(await pointIn('#map'), [-100, -100, -100]))
    await takesOneBack(async () => pinch(page, await pointIn('#map')))
    await takesOneBack(() => desk.press('ArrowRight'))
  })

  test("a sort on page 3 of MUI's table is one entry, and Back shows page 3", async () => {
    await open('recipes.jsx', '?page=3')
    const firstCell = () => desk.run(() => document.querySelector('[role=gridcell]')?.textContent)
    await expect.poll(firstCell).toBe('50')
    await desk.drag('[role=columnheader][data-field=price]', 0.2)
    await desk.urlShows('by=price&dir=asc')
    await expect.poll(firstCell).toBe('99')
    await desk.back()
    await expect.poll(firstCell).toBe('50')
    await atRest()
    expect([await firstCell(), await desk.query()]).toEqual(['50', 'page=3'])
    await desk.forward()
    await expect.poll(firstCell).toBe('99')
  })
})
