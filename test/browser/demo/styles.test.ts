import { expect, test } from 'vitest'
import { serveDemo } from './demo.ts'

const open = serveDemo()
const VALUE = '[name=value]'
const URL_FIELD = '[name=url]'

test.each([
  ['list', 'form', ['a,b', 'c'], 'color=a%2Cb&color=c'],
  ['list', 'spaceDelimited', ['a', 'b'], 'color=a%20b'],
  ['list', 'pipeDelimited', ['a', 'b'], 'color=a%7Cb'],
  ['object', 'deepObject', { R: 1 }, 'color%5BR%5D=1'],
  ['nested', 'brackets', { rgb: [1] }, 'color[rgb][]=1'],
  ['text', 'matrix', 'a b', ';color=a%20b'],
  ['list', 'label', ['a', 'b'], '.a.b'],
  ['object', 'simple', { R: 1, G: 2 }, 'R=1,G=2'],
])('%s in the %s style goes both ways and survives a reload', async (shape, style, sample, written) => {
  const { page, value, paste, reload } = await open('/styles.html')
  await page.click(`[value=${shape}]`)
  await page.click(`[value=${style}]`)
  await paste(VALUE, JSON.stringify(sample))
  expect(await value(URL_FIELD)).toBe(written)

  await paste(VALUE, '')
  expect(await value(URL_FIELD)).toBe('')
  await page.type(URL_FIELD, written)
  expect(JSON.parse(await value(VALUE))).toEqual(sample)
  await page.waitForFunction(
    text => [location.search, decodeURIComponent(location.hash)].some(part => part.endsWith(text)),
    {},
    written,
  )
  await reload()
  expect(JSON.parse(await value(VALUE))).toEqual(sample)
})

test('a change of style keeps the value, and one Back undoes it', async () => {
  const { page, url, value, checked, back } = await open('/styles.html?color=a&color=b')
  await page.focus('[value=form]')
  await page.keyboard.press('ArrowDown')
  await expect.poll(url).toBe('/styles.html?color=a%20b#style=spaceDelimited')
  await back()
  await expect.poll(url).toBe('/styles.html?color=a&color=b')
  expect([await checked('[value=form]'), await value(URL_FIELD)]).toEqual([true, 'color=a&color=b'])
})

test('one Back undoes what was typed', async () => {
  const { page, url, value, back } = await open('/styles.html?color=a')
  await page.focus(URL_FIELD)
  await page.keyboard.press('End')
  await page.keyboard.type('b')
  await expect.poll(url).toBe('/styles.html?color=ab')
  await page.keyboard.type('c')
  await expect.poll(url).toBe('/styles.html?color=abc')
  await back()
  await expect.poll(async () => [await url(), await value(URL_FIELD)]).toEqual(['/styles.html?color=a', 'color=a'])
})

test('a wrong edit is named and kept, and changes nothing', async () => {
  const { url, value, note, paste } = await open('/styles.html?R=1#shape=object')
  await paste(URL_FIELD, 'R=red')
  expect(await note(URL_FIELD)).toMatch(/expected an integer.*"red"/)
  await paste(VALUE, '{"R": ')
  expect(await note(VALUE)).toContain('JSON')
  expect([await url(), await value(URL_FIELD)]).toEqual(['/styles.html?R=1#shape=object', 'R=red'])
  await paste(VALUE, '{"R": 2}')
  expect(await value(URL_FIELD)).toBe('R=2')
})

test('a link with a style that does not fit its value says what to use', async () => {
  const { text, checked } = await open('/styles.html#style=deepObject')
  expect(await text('#issue-list')).toContain('use form or brackets')
  expect(await checked('[value=brackets]')).toBe(true)
})
