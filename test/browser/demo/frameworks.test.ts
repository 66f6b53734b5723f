import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { serveDemo } from './demo.ts'

const open = serveDemo()
const PANELS = ['callbacks', 'rxjs', 'react', 'vue']
const inAll = (value: unknown) => PANELS.map(() => value)

test.each(PANELS)('the others follow the %s panel, whose caret stays put', async panel => {
  const { page, url, text, value, back } = await open('/frameworks.html?q=lp')
  const read = async (id: string) => [
    await value(`#${id} [type=search]`),
    await value(`#${id} [type=range]`),
    await text(`#${id} li`),
  ]
  const seen = () => Promise.all(PANELS.map(read))

  await page.focus(`#${panel} [type=search]`)
  for (const key of ['End', 'ArrowLeft', 'a', 'm'] as const) await page.keyboard.press(key)
  await expect.poll(url).toBe('/frameworks.html?q=lamp')
  for (const key of ['Tab', 'Home'] as const) await page.keyboard.press(key)
  await expect.poll(url).toBe('/frameworks.html?q=lamp&maxPrice=0')
  expect(await seen()).toEqual(inAll(['lamp', '0', '0 products up to €0']))
  await back()
  await expect.poll(seen).toEqual(inAll(['lamp', '400', '6 products up to €400']))
})

test('all four move to hash routing', async () => {
  const { page, url, texts } = await open('/frameworks.html?q=oa')
  await page.click('#use-hash')
  await page.click('#vue [type=search]')
  await page.keyboard.type('k')
  await expect.poll(url).toBe('/frameworks.html#/?q=oak')
  expect(await texts('#panels li:first-child')).toEqual(inAll('4 products up to €400'))
})

test('each listing is the code that runs', async () => {
  const { texts } = await open('/frameworks.html')
  const bodies = ['callbacks.ts', 'rxjs.ts', 'react.tsx', 'vue.ts']
    .map(file => readFileSync(new URL(`../../../demo/frameworks/panels/${file}`, import.meta.url), 'utf8'))
    .map(source => source.slice(source.indexOf('export')).trim())
  expect(await texts('figure pre')).toEqual(bodies.map(body => expect.stringContaining(body)))
})
