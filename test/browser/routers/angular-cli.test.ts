import { cp, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { angularExamples } from '../../docs/examples.ts'
import { host, run } from '../../hosts/host.ts'
import { spawnServer } from '../support/spawn-server.ts'
import { useApp } from './harness.ts'

const cli = host('angular-cli')
let project, buildLog
const inShop = (...path: string[]) => join(project.folder, 'shop', ...path)
const ng = (cwd: string, ...args: string[]) => run(cwd, 'env', 'NG_CLI_ANALYTICS=false', cli.bin('ng'), ...args)

/** A new app with the components of the docs and of angular-app/, built for production. */
async function serve() {
  project = await cli.stage([], { types: true })
  await ng(project.folder, 'new', 'shop', '--ssr', '--defaults', '--skip-git', '--skip-install')
  const config = await readFile(inShop('src/app/app.config.ts'), 'utf8')
  // Each example names its file in its first line.
  for (const { code } of angularExamples) await writeFile(inShop('src/app', /^\/\/ (\S+)/.exec(code)[1]), code)
  await cp(new URL('angular-app', import.meta.url), inShop('src/app'), { recursive: true })
  const withProvider = config.replace('provideRouter(routes)', '$&, provideParams()')
  await writeFile(
    inShop('src/app/app.config.ts'),
    `import { provideParams } from 'liveparams/angular'\n${withProvider}`,
  )
  buildLog = await ng(inShop(), 'build')
  return spawnServer(['src/app/serve.mjs'], {
    cwd: inShop(),
    env: { NG_ALLOWED_HOSTS: '127.0.0.1' },
    path: '/products',
  })
}

afterAll(() => project?.remove())
const app = useApp({ prefix: '', serve })
const htmlOf = async (path: string) => (await fetch(app.urlOf(path))).text()

/** Waits for this query, these texts in the fields, and this text in the first paragraph. */
const shows = (query: string, fields: string[], text: string) =>
  app
    .eventually(() => [
      location.search,
      [...document.querySelectorAll('input')].map(input => input.value),
      document.querySelector('p')?.textContent,
    ])
    .toEqual([query, fields, text])

async function press(...keys) {
  for (const key of keys) await app.page().keyboard.press(key)
}

test("builds with strict templates, and leaves development's advice out of the browser's bundle", async () => {
  const scripts = (await readdir(inShop('dist/shop/browser'))).filter(name => name.endsWith('.js'))
  const code = (await Promise.all(scripts.map(name => readFile(inShop('dist/shop/browser', name), 'utf8')))).join()
  expect(buildLog).toContain('Prerendered 1 static route')
  expect(code).toContain('liveparams')
  expect(code).not.toMatch(/keeps refused text|this router has no/)
})

test("a server renders each request's values and links, with 30 in flight", async () => {
  const numbers = Array.from({ length: 30 }, (_, index) => index + 2)
  const pages = await Promise.all(numbers.map(page => htmlOf(`/products?q=word${page}&page=${page}`)))
  const found = pages.map(html =>
    [/Page (\d+)/, /value="(\w*)"/, /id="ninth" href="(.*?)"/].map(part => part.exec(html)?.[1]),
  )
  expect(found).toEqual(numbers.map(page => [`${page}`, `word${page}`, `/products?q=word${page}&amp;page=9`]))
})

test("a resolver loads by its route's query, on the server too", async () => {
  expect(await htmlOf('/results?page=3')).toContain('Found q=&page=3')
})

test('a search box, a page number and a link work by keyboard, and each Back undoes one of them', async () => {
  await app.open('/products?x=1&page=3')
  await press('Tab', 'h', 'a', 't')
  await shows('?x=1&q=hat', ['hat'], 'Page 1')
  await press('Tab', 'Enter')
  await shows('?x=1&q=hat&page=2', ['hat'], 'Page 2')
  await press('Tab', 'Enter')
  await shows('?x=1&q=hat', ['hat'], 'Page 1')
  await app.back()
  await shows('?x=1&q=hat&page=2', ['hat'], 'Page 2')
  await app.back()
  await shows('?x=1&q=hat', ['hat'], 'Page 1')
  await app.back()
  await shows('?x=1&page=3', [''], 'Page 3')
})

test("a prerendered page takes the link's values as it hydrates", async () => {
  expect(await htmlOf('/prerendered?page=4')).toContain('Page 1')
  await app.open('/prerendered?q=cap&page=4')
  await shows('?q=cap&page=4', ['cap'], 'Page 4')
  await app.eventually(() => document.querySelector('#ninth').getAttribute('href')).toBe('/prerendered?q=cap&page=9')
})

test('35 typed into an emptied field with a default and a minimum is 35', async () => {
  await app.open('/search?size=50')
  await press('Tab', 'Tab', 'Backspace')
  await shows('', ['', ''], '')
  await press('3')
  await shows('', ['', '3'], 'Expected at least 10')
  await press('5')
  await shows('?size=35', ['', '35'], '')
})

test('a signal form writes after its debounce, and a resource follows the URL, on the server too', async () => {
  const found = () => app.eventually(() => document.querySelector('output').textContent)
  expect(await htmlOf('/search?page=3')).toContain('Found q=&amp;page=3')
  await app.open('/search?page=3')
  await press('Tab', 'h')
  await shows('?q=h', ['h', '20'], '')
  await found().toBe('Found q=h&page=1')
  await app.back()
  await shows('?page=3', ['', '20'], '')
  await found().toBe('Found q=&page=3')
})

test('ngModel takes a number as it is typed, a checkbox, and a select whose declaration comes from inputs', async () => {
  await app.open('/sizes?rows=many')
  await shows('?rows=many', ['5', 'on'], '21, 1 issues')
  await press('Tab', '-', '1', '.', '0', '5')
  await shows('?rows=many&offset=-1.05', ['-1.05', 'on'], '21, 1 issues')
  await press('Tab', 'Space', 'Tab', 'ArrowDown')
  await shows('?rows=30&offset=-1.05&open=true', ['-1.05', 'on'], '31, 0 issues')
})

test.each([
  ['a person', () => app.page().click('#chart')],
  ['a script', () => app.run(() => document.querySelector<HTMLElement>('#chart').click())],
])('one Back leaves a page whose effect fills in the time, when %s has gone there', async (_, follow) => {
  await app.open('/products')
  await follow()
  await expect.poll(app.address).toMatch('/chart?time=')
  await app.back()
  await expect.poll(app.address).toBe('/products')
})
