import { describe, expect, test } from 'vitest'
import { serveDemo } from './demo.ts'

const open = serveDemo()
const MARKUP = `"><img src=x class=injected>{{1+1}}${'w'.repeat(200)}`
const sent = encodeURIComponent(MARKUP)

describe.each([
  ['/', `?q=${sent}&sort=${sent}`],
  ['/frameworks.html', `?q=${sent}&sort=${sent}`],
  ['/styles.html', `?color=${sent}#style=${sent}`],
  ['/openapi.html', `?q=${sent}&sort=${sent}`],
])('%s', (path, hostile) => {
  test.each([320, 768])('fits a screen of %i px, even with a long, wrong URL', async width => {
    const { page, pushState } = await open(path, width)
    const overflow = () =>
      page.evaluate(() => {
        const parts = [document.documentElement, ...document.querySelectorAll('.address-bar, .card')]
        return Math.max(...parts.map(part => part.scrollWidth - part.clientWidth))
      })
    expect(await overflow()).toBe(0)
    await pushState(hostile)
    await page.waitForSelector('#issue-list li')
    expect(await overflow()).toBe(0)
  })

  test('writes markup from the URL as text', async () => {
    const { page, text } = await open(path + hostile)
    await page.click('#copy-link')
    await page.waitForSelector('#copied code')
    expect(await text('#issue-list')).toContain('<img src=x class=injected>{{1+1}}')
    expect(await page.$('.injected')).toBeNull()
  })

  test('names an oversized URL, and goes on working', async () => {
    const { page, url, text, pushState } = await open(path)
    await pushState(`?junk=${'x'.repeat(1_100_000)}`)
    await expect.poll(() => text('#issue-list')).toContain('at most 1000000 characters')
    await page.type('main :is([type=search], [name=q], [name=url])', path === '/styles.html' ? 'color=mug' : 'mug')
    await expect.poll(async () => (await url()).slice(0, 50)).toMatch(/\?(q|color)=mug(#|$)/)
  })

  test('gives every control a name and a place in the Tab order', async () => {
    const { page } = await open(path)
    const stops = await page.$$eval('a, button, input, select, textarea', all =>
      (all as HTMLInputElement[])
        .filter(control => control.checkVisibility() && !control.disabled)
        .map(control => ({
          name: control.ariaLabel ?? (control.labels?.[0] ?? control).innerText,
          tabIndex: control.tabIndex,
        })),
    )
    expect(stops.length).toBeGreaterThan(10)
    expect(stops.filter(({ name, tabIndex }) => !name || tabIndex)).toEqual([])
  })
})

test.each([
  ['/', '#min-rating', '4', '0', 'Expected at most 5'],
  ['/frameworks.html', '#react [name=minRating]', '4', '0', 'Expected at most 5'],
  ['/frameworks.html', '#vue [name=minRating]', '4', '0', 'Expected at most 5'],
  ['/styles.html#shape=object', '[name=url]', 'R=1', 'x', 'expected an integer'],
  ['/openapi.html', '[name=limit]', '50', '0', 'Expected at most 100'],
])('%s tells a screen reader why %s refuses a text, until Back', async (path, field, accepted, extra, reason) => {
  const { page, url, value, heard, paste, back } = await open(path)
  const atRest = await heard(field)
  // A live region has to be there before its text is.
  expect(atRest).toMatchObject({ invalid: 'false', live: 'polite' })
  await paste(field, accepted)
  await expect.poll(url).toContain(accepted)
  await page.keyboard.type(extra)
  await expect
    .poll(() => heard(field))
    .toEqual({ invalid: 'true', description: expect.stringContaining(reason), live: 'polite' })
  expect(await value(field)).toBe(accepted + extra)
  expect(await url()).not.toContain(accepted + extra)
  await back()
  await expect.poll(() => heard(field)).toEqual(atRest)
})
