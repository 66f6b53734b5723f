import { describe, expect, test } from 'vitest'
import { serveDemo } from './demo.ts'

const open = serveDemo()

describe.each([
  ['the query', '/'],
  ['a hash route', '/#/'],
])('the catalogue in %s', (_, base) => {
  test('typing, Back, Forward and reload agree with the address bar', async () => {
    const { page, url, text, texts, value, back, forward, reload } = await open(`${base}?page=3`)
    await page.type('#q', 'oak')
    expect(await text('#count')).toBe('4 products')
    await expect.poll(url).toBe(`${base}?q=oak`)
    await page.select('#sort', '-price')
    await expect.poll(url).toBe(`${base}?q=oak&sort=-price`)
    const byPrice = ['Hollow chair', 'Summit stool', 'Perch stool', 'Tempo clock']
    expect(await texts('#products h3')).toEqual(byPrice)
    expect(await text('#live-url')).toBe(page.url().replace('http://', ''))

    await back()
    await expect.poll(() => value('#sort')).toBe('featured')
    expect([await url(), await value('#q')]).toEqual([`${base}?q=oak`, 'oak'])
    await forward()
    await expect.poll(() => value('#sort')).toBe('-price')
    await reload()
    expect([await value('#q'), await value('#sort')]).toEqual(['oak', '-price'])
    expect(await texts('#products h3')).toEqual(byPrice)
  })

  test("a product's dialog closes by Back, and leaves no entry when it is closed in another way", async () => {
    const { page, url, text, back, forward, reload } = await open(base)
    const isOpen = () => page.$eval('#detail', dialog => dialog.open)
    await page.click('#in-stock')
    await page.click('#products h3 button')
    await expect.poll(url).toBe(`${base}?inStock=true&product=Afterglow`)
    expect([await isOpen(), await text('#detail h2')]).toEqual([true, 'Afterglow lamp'])
    await back()
    await expect.poll(isOpen).toBe(false)
    await forward()
    await expect.poll(isOpen).toBe(true)
    await reload()
    await page.click('#detail button')
    await expect.poll(url).toBe(`${base}?inStock=true`)
    await page.click('#products h3 button')
    await page.keyboard.press('Escape')
    await expect.poll(url).toBe(`${base}?inStock=true`)
    await back()
    await expect.poll(url).toBe(base)
  })

  test('the caret stays where it is while the URL catches up', async () => {
    const { page, url } = await open(`${base}?q=lp`)
    await page.focus('#q')
    await page.keyboard.press('End')
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.type('a')
    await expect.poll(url).toBe(`${base}?q=lap`)
    await page.keyboard.type('m')
    await expect.poll(url).toBe(`${base}?q=lamp`)
  })

  test('a drag of the slider is one history entry', async () => {
    const { page, url, text, value, back } = await open(base)
    const { x, y, width, height } = (await (await page.$('#max-price'))!.boundingBox())!
    await page.mouse.move(x + width - 8, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(x - 20, y + height / 2, { steps: 80 })
    await page.mouse.up()
    await expect.poll(url).toBe(`${base}?maxPrice=0`)
    expect(await text('#count')).toBe('0 products')
    expect(await page.$('#no-match:not([hidden])')).not.toBeNull()
    await back()
    await expect.poll(() => value('#max-price')).toBe('400')
  })

  test('the pager has real links, and a page past the end shows the last', async () => {
    const { page, url, text } = await open(`${base}?category=seating&page=9`)
    expect(await text('#pager [aria-current]')).toBe('2')
    const href = await page.$eval('[aria-label="Page 1"]', link => link.getAttribute('href'))
    expect(href).toBe(`${base}?category=seating`)
    await page.click('[aria-label="Previous page"]')
    await expect.poll(url).toBe(href)
  })

  test('"Copy link" gives the normalised link, with the text that was just typed', async () => {
    const { page, origin, text } = await open(`${base}?utm_source=x&sort=NAME&inStock=yes&maxPrice=400&search=oa`)
    const copied = async () => {
      await page.click('#copy-link')
      await expect.poll(() => text('#copied')).toMatch(/^Copied/)
      return page.evaluate(() => navigator.clipboard.readText())
    }
    expect(await copied()).toBe(`${origin}${base}?inStock=true&q=oa&sort=name`)
    await page.click('#q')
    await page.keyboard.type('k')
    expect(await copied()).toBe(`${origin}${base}?inStock=true&q=oak&sort=name`)
  })

  test('wrong values are named, and the good ones still count', async () => {
    const { page, url, text, texts } = await open(`${base}?page=oops&category=decor,cars&x=%E0%A4%A`)
    expect(await texts('#issue-list li')).toEqual([
      expect.stringMatching(/^category.*"cars"/),
      expect.stringMatching(/^page.*"oops"/),
    ])
    expect(await text('#count')).toBe('12 products')
    await page.click('#start-afresh')
    await expect.poll(url).toBe(base)
    expect(await page.$('#issues[hidden]')).not.toBeNull()
  })

  test('an oversized URL is named, and the next edit works', async () => {
    const { page, url, text, pushState } = await open(base)
    await pushState(`${base}?junk=${'x'.repeat(1_100_000)}`)
    await expect.poll(() => text('#issue-list')).toContain('at most 1000000 characters')
    expect(await text('#count')).toBe('48 products')
    await page.type('#q', 'mug')
    await expect.poll(url).toBe(`${base}?q=mug`)
    expect(await text('#count')).toBe('6 products')
  })
})

test('the switch to hash routing keeps the filters, and survives reload, Back and Forward', async () => {
  const { page, url, value, checked, reload } = await open('/?q=mug')
  const seen = async () => [await url(), await checked('#use-hash'), await value('#q')]
  await page.click('#use-hash')
  await expect.poll(seen).toEqual(['/#/?q=mug', true, 'mug'])
  await reload()
  expect(await seen()).toEqual(['/#/?q=mug', true, 'mug'])
  await page.click('#back')
  await expect.poll(seen).toEqual(['/?q=mug', false, 'mug'])
  await page.click('#forward')
  await expect.poll(seen).toEqual(['/#/?q=mug', true, 'mug'])
  await page.click('#in-stock')
  await page.click('#use-hash')
  await expect.poll(seen).toEqual(['/?q=mug&inStock=true', false, 'mug'])
})

test('every control works by keyboard, and the pager keeps the focus', async () => {
  const { page, url } = await open('/')
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('Tab', 'Enter', 'Tab', 'e')
  await expect.poll(url).toBe('/?q=e')
  await press(
    'Tab',
    'Space',
    'Tab',
    'Tab',
    'Space',
    'Tab',
    'Tab',
    'ArrowLeft',
    'Tab',
    'Tab',
    'Space',
    'Tab',
    'Tab',
    'ArrowDown',
  )
  const filtered = '/?q=e&category=lighting,kitchen&maxPrice=395&inStock=true&sort=price'
  await expect.poll(url).toBe(filtered)
  const pastTheProducts = Array(8).fill('Tab')
  await press(...pastTheProducts, 'Tab', 'Tab', 'Tab', 'Enter')
  await expect.poll(url).toBe(`${filtered}&page=2`)
  expect(await page.evaluate(() => document.activeElement!.ariaLabel)).toBe('Page 2')
  await page.focus('#reset')
  await press('Enter')
  await expect.poll(url).toBe('/')
})

test('one Back undoes a typed word, and brings back the page that it reset', async () => {
  const { page, url, value, back } = await open('/?page=3')
  await page.focus('#q')
  for (const typed of ['o', 'oa', 'oak']) {
    await page.keyboard.type(typed.at(-1)!)
    await expect.poll(url).toBe(`/?q=${typed}`)
  }
  await back()
  await expect.poll(async () => [await url(), await value('#q')]).toEqual(['/?page=3', ''])
})

test('the rating keeps the text as typed, and Reset takes a refused one away', async () => {
  const { page, url, text, value, note, paste } = await open('/?page=2')
  await page.type('#min-rating', '4.80')
  await expect.poll(url).toBe('/?minRating=4.8')
  expect([await value('#min-rating'), await text('#count')]).toEqual(['4.80', '6 products'])
  await paste('#min-rating', '48')
  await page.keyboard.press('Tab')
  expect([await value('#min-rating'), await note('#min-rating')]).toEqual(['48', 'Expected at most 5'])
  await page.click('#reset')
  await expect.poll(url).toBe('/')
  expect([await value('#min-rating'), await note('#min-rating')]).toEqual(['', ''])
})

test('without a clipboard the link is shown selected', async () => {
  const { page, origin } = await open('/?page=1&q=mug')
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }))
  await page.click('#copy-link')
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe(`${origin}/?q=mug`)
})
