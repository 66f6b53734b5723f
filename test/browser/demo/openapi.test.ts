import { expect, test } from 'vitest'
import { serveDemo } from './demo.ts'

const open = serveDemo()
const DOCUMENT = '[name=document]'
const API = 'GET https://api.example.com/v1'

const documentWith = (...parameters: object[]) =>
  JSON.stringify({ openapi: '3.0.3', paths: { '/birds': { get: { parameters } } } }, null, 2)

test('the form, the address bar and the request agree, also after Back and a reload', async () => {
  const { page, url, text, value, checked, back, reload } = await open('/openapi.html')
  await page.type('[name=q]', 'tea pot')
  await page.click('[name=colours][value=red]')
  await page.click('[name=colours][value=blue]')
  await page.type('[name="price[max]"]', '49.5')
  const query = '?q=tea%20pot&colours=red,blue&price%5Bmax%5D=49.5'
  await expect.poll(url).toBe(`/openapi.html${query}#operation=listProducts`)
  await page.select('[name=inStock]', 'false')
  await expect.poll(url).toContain('&inStock=false#')
  expect(await text('#request')).toBe(`${API}/products${query}&inStock=false`)

  await back()
  await expect.poll(() => value('[name=inStock]')).toBe('')
  await reload()
  expect([await value('[name="price[max]"]'), await checked('[value=red]')]).toEqual(['49.5', true])
  expect(await text('#request')).toBe(`${API}/products${query}`)
})

test('another operation starts clean, and its request names what is still missing', async () => {
  const { page, url, text, back } = await open('/openapi.html?limit=5')
  await page.select('[name=operation]', 'listOrders')
  await expect.poll(url).toBe('/openapi.html#operation=listOrders')
  await back()
  await expect.poll(url).toBe('/openapi.html?limit=5#operation=listProducts')

  await page.select('[name=operation]', 'listOrders')
  expect(await text('#request')).toContain('shop')
  await page.type('[name="path[shop]"]', 'a/b')
  await page.type('[name=ids]', '1,2')
  expect(await text('#request')).toContain('since')
  expect(await page.$('#issues[hidden]')).not.toBeNull()
  await page.type('[name=since]', '2026-05-10')
  await page.type('[name=where]', '{"paid":true}')
  expect(await text('#request')).toBe(
    `${API}/shops/a%2Fb/orders?since=2026-05-10&ids=1%7C2&where=%7B%22paid%22%3Atrue%7D`,
  )
})

test('a value that the document forbids is named and stays out of the request', async () => {
  const { text, note, value, paste } = await open('/openapi.html?limit=5')
  await paste('[name=limit]', '500')
  await expect.poll(() => note('[name=limit]')).toMatch(/100.*500/)
  expect([await value('[name=limit]'), await text('#request')]).toEqual(['500', `${API}/products?limit=5`])
})

test('a pasted document gives its own form, which survives a reload', async () => {
  const { page, url, text, value, paste, reload } = await open('/openapi.html?q=old')
  const sameAsOurs = { name: 'operation', in: 'query', schema: { type: 'integer' } }
  await paste(DOCUMENT, '\uFEFF' + documentWith(sameAsOurs))
  await page.type('.params [name=operation]', '2')
  await expect.poll(url).toBe('/openapi.html?operation=2#operation=GET%20%2Fbirds')
  await reload()
  expect([await value('.params [name=operation]'), await text('#request')]).toEqual(['2', 'GET /birds?operation=2'])
})

test('an object has a control for each key that it has in the URL, or else a box for JSON', async () => {
  const { page, url, value, paste, reload } = await open('/openapi.html')
  const objectOf = (part: string) => ({ type: 'object', properties: { [part]: { type: 'integer' } } })
  await paste(
    DOCUMENT,
    documentWith(
      { name: 'size', in: 'query', schema: objectOf('span') },
      { name: 'nest', in: 'query', explode: false, schema: objectOf('eggs') },
    ),
  )
  await page.type('[name=span]', '30')
  await page.type('.params textarea', '{"eggs": 4}')
  await expect.poll(url).toContain('?span=30&nest=eggs,4#')
  await reload()
  expect([await value('[name=span]'), await value('.params textarea')]).toEqual(['30', '{"eggs":4}'])
})

test('a link to an operation of another document waits for that document', async () => {
  const { page, text, paste } = await open('/openapi.html?wings=2#operation=GET%20%2Fbirds')
  expect(await text('#issue-list')).toContain('no operation "GET /birds"')
  await paste(DOCUMENT, documentWith({ name: 'wings', in: 'query', schema: { type: 'integer' } }))
  expect(await text('#request')).toBe('GET /birds?wings=2')
  expect(await page.$('#issues[hidden]')).not.toBeNull()
})

const YAML = `openapi: 3.1.0
paths:
  /birds:
    get:
      parameters:
        - { name: wings, in: query, schema: { type: integer } }
`

test('YAML gives a form too, also after a reload, and only YAML loads its parser', async () => {
  const { page, url, text, paste, reload } = await open('/openapi.html')
  const requested: string[] = []
  page.on('request', request => requested.push(request.url()))
  const hasParser = () => requested.some(url => url.includes('/yaml.js'))
  await reload()
  expect(hasParser()).toBe(false)
  await paste(DOCUMENT, YAML)
  await page.waitForSelector('[name=wings]')
  expect(hasParser()).toBe(true)
  await page.type('[name=wings]', '2')
  await expect.poll(url).toBe('/openapi.html?wings=2#operation=GET%20%2Fbirds')
  await reload()
  await expect.poll(() => text('#request')).toBe('GET /birds?wings=2')
})

test('broken YAML gets a message that names its line', async () => {
  const { note, paste } = await open('/openapi.html')
  await paste(DOCUMENT, YAML.replace('    get:', '\tget:'))
  await expect.poll(() => note(DOCUMENT)).toMatch(/not valid YAML: Tabs.*line 4/)
})

test.each([
  ['nothing', '', DOCUMENT, /is empty/],
  ['a missing comma', '{\n"openapi": "3.1.0"\n"paths": {}}', DOCUMENT, /not valid JSON.*line 3/],
  ['other JSON', '{"name": "shop"}', DOCUMENT, /not an OpenAPI document/],
  ['a lost character', documentWith({ name: 'caf\uFFFD', in: 'query' }), DOCUMENT, /Line 8 .*encoding/],
  ['no operations', '{"openapi": "3.1.0", "paths": {}}', DOCUMENT, /no operations/],
  ['a $ref to another file', documentWith({ $ref: 'common.json#/limit' }), '[name=operation]', /common\.json/],
  ['a $ref to nowhere', documentWith({ $ref: '#/components/gone' }), '[name=operation]', /#\/components\/gone/],
])('a document with %s gets a message that names the cause', async (_, document, field, cause) => {
  const { page, text, note, paste } = await open('/openapi.html')
  await paste(DOCUMENT, document)
  expect(await note(field)).toMatch(cause)
  await page.click('#restore')
  expect(await text('#request')).toBe(`${API}/products`)
})
