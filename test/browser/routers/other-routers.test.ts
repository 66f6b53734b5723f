// Runs the recipes of docs/other-routers.md, as they are printed, on the real packages.
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { host, run } from '../../hosts/host.ts'
import { bundle, listen, serveScripts } from '../support/serve.ts'
import { bundleGuest, typeWord, useVisitor } from './visitor.ts'

const others = host('other-routers')
const visit = useVisitor()
const servers: { close(): unknown }[] = []
let project: string

beforeAll(async () => {
  await others.install()
  await mkdir(join(others.folder, '.tmp'), { recursive: true })
  project = await mkdtemp(join(others.folder, '.tmp/project-'))
  const manual = await readFile('docs/other-routers.md', 'utf8')
  for (const [, file, code] of manual.matchAll(/^```ts (\S+)\n(.*?)^```/gms)) await writeFile(join(project, file), code)
})
afterAll(() => Promise.all([...servers.map(server => server.close()), rm(project, { recursive: true, force: true })]))

async function originOf(starting: ReturnType<typeof listen>) {
  const server = await starting
  servers.push(server)
  return server.origin
}

/** An app from guests/, which runs a recipe first if it is given one. */
async function bundleApp(file: string, recipe?: string, alias = {}) {
  const hosted = await others.bundling()
  const inject = recipe ? [join(project, recipe)] : []
  return bundleGuest(file, '', { ...hosted, alias: { ...hosted.alias, ...alias }, inject })
}

test('the recipes compile', async () => {
  const { paths } = JSON.parse(await run('.', 'node_modules/.bin/tsc', '--showConfig')).compilerOptions
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    paths: { liveparams: paths.liveparams, 'liveparams/router': paths['liveparams/router'] },
  }
  for (const targets of Object.values(compilerOptions.paths)) targets[0] = join(process.cwd(), targets[0])
  await writeFile(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }))
  expect(await run('.', 'node_modules/.bin/tsc', '-p', project)).toBe('')
})

describe.each([
  [2, {}],
  [3, { '@inertiajs/react': 'inertia-3' }],
])('Inertia %i', (_, alias) => {
  const visits: string[] = []
  let gate: Promise<void> | undefined

  /** A server that speaks Inertia's protocol. */
  async function serve(recipe?: string) {
    const script = await bundleApp('inertia.jsx', recipe, alias)
    const server = listen(async ({ url, headers }, response) => {
      if (url === '/script.js') return void response.end(script)
      const page = JSON.stringify({ component: 'Page', props: { name: /\w+/.exec(url)[0], loadedWith: url }, url })
      if (headers['x-inertia']) {
        visits.push(url)
        await gate
        return void response.writeHead(200, { 'content-type': 'application/json', 'x-inertia': 'true' }).end(page)
      }
      const scripts = `<script>firstPage = ${page}</script><script src="/script.js"></script>`
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
      response.end(`<!doctype html><link rel="icon" href="data:,"><div id="app"></div>${scripts}`)
    })
    return originOf(server)
  }

  test('with no source, a write warns and names routerSource', async () => {
    const tab = await visit((await serve()) + '/list')
    await tab.set('q', 'a')
    await expect.poll(() => tab.complaints).toEqual([expect.stringMatching(/around Inertia.*routerSource/)])
  })

  test('with the recipe, a param outlasts useRemember, a link and Back, and asks the server only to revalidate', async () => {
    const tab = await visit((await serve('inertia.ts')) + '/list')
    await typeWord(tab, 'hat')
    await tab.page.type('#note', 'x')
    await tab.eventually(() => history.state.page.rememberedState).toEqual({ note: 'x' })
    await tab.shows('/list?q=hat', 'list', 'hat')
    expect(await tab.run(() => document.getElementById('url').textContent)).toBe('/list?q=hat')
    expect(visits).toEqual([])

    expect(await tab.set('q', 'red cap', { revalidate: true })).toBe(true)
    await tab.eventually(() => document.getElementById('server').textContent).toMatch(/q=red(%20|\+)cap/)
    await tab.back()
    await tab.shows('/list?q=hat', 'list', 'hat')

    let release
    gate = new Promise(resolve => (release = resolve))
    await tab.page.click('#other')
    await expect.poll(() => visits.length).toBe(2)
    await tab.run(() => void (window.write = window.params('q').setValue('too late')))
    release()
    expect(await tab.run(() => window.write)).toBe(false)
    await tab.eventually(() => document.querySelector('h1').textContent).toBe('other')
    await tab.run(() => history.go(-2))
    await tab.shows('/list', 'list')
    expect(tab.complaints).toEqual([])
  })
})

test.each([
  ['with the recipe', 'wouter.ts'],
  ['with no source', undefined],
])('wouter %s sees each write, and Back undoes a word', async (_, recipe) => {
  const tab = await visit((await originOf(serveScripts([await bundleApp('wouter.jsx', recipe)]))) + '/list')
  await typeWord(tab, 'hat')
  await tab.eventually(() => document.getElementById('url').textContent).toBe('/list?q=hat')
  await tab.page.click('#same')
  await tab.shows('/list?page=2', 'list')
  await tab.back()
  await tab.shows('/list?q=hat', 'list', 'hat')
  await tab.back()
  await tab.shows('/list', 'list')
  expect(tab.complaints).toEqual([])
})

test('under single-spa with no router and no Navigation API, a word is one entry', async () => {
  const scripts = await Promise.all(['single-spa.js', 'plain-field.js'].map(file => bundleApp(file)))
  const origin = await originOf(serveScripts(scripts, () => '<h1>list</h1><input id="q">'))
  const tab = await visit(origin + '/list', { singleSpaStarts: 'before', navigation: null })
  await typeWord(tab, 'hat')
  await tab.back()
  await tab.shows('/list', 'list')
})

describe('hosts that replace the body', () => {
  type Pages = (path: string) => string | Promise<string>

  async function astroPages(): Promise<Pages> {
    const app = join(project, 'astro-app')
    await cp(join(import.meta.dirname, 'astro-app'), app, { recursive: true })
    await writeFile(join(app, 'tsconfig.json'), '{}')
    await run(app, 'env', 'ASTRO_TELEMETRY_DISABLED=1', others.bin('astro'), 'build')
    return path => readFile(join(app, 'dist', path.endsWith('.js') ? path : `${path}/index.html`), 'utf8')
  }

  const pagesWith = (library: string) => async (): Promise<Pages> => {
    const script = await bundle(pathToFileURL(join(others.folder, 'node_modules', library)))
    const head = '<script src="/script-0.js"></script><script src="/host.js"></script>'
    const boost = 'hx-boost="true" hx-boost:inherited="true"'
    const body = (name: string) => `<h1>${name}</h1><input id="q"><a id="other" href="/other">other</a>`
    return path =>
      path === '/host.js' ? script : `<!doctype html><head>${head}</head><body ${boost}>${body(path.slice(1))}</body>`
  }

  test.for([
    ["Astro's ClientRouter", astroPages],
    ['Turbo', pagesWith('@hotwired/turbo/dist/turbo.es2017-esm.js')],
    ['Turbo with no Navigation API', pagesWith('@hotwired/turbo/dist/turbo.es2017-esm.js'), { navigation: null }],
    ['htmx 2', pagesWith('htmx.org/dist/htmx.esm.js')],
    ['htmx 4', pagesWith('htmx-4/dist/htmx.esm.js')],
  ])(
    'under %s the recipe keeps the body through Back, and the host still brings other pages',
    async ([, build, globals]) => {
      const pages = await build()
      const script = await bundleApp('plain-field.js', 'keep-body.ts')
      const server = listen(async (request, response) => {
        const [path] = request.url.split('?')
        if (path === '/favicon.ico') return void response.end()
        response.setHeader('content-type', `text/${path.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`)
        response.end(path === '/script-0.js' ? script : await pages(path))
      })
      const tab = await visit((await originOf(server)) + '/list', globals)
      await tab.eventually(() => !!history.state?.body).toBe(true)

      async function expectBodyToStay(name: string) {
        await tab.run(() => (document.querySelector('h1').isKept = true))
        await typeWord(tab, 'hat')
        await tab.back()
        await tab.shows(`/${name}`, name)
        await tab.run(() => history.forward())
        await tab.shows(`/${name}?q=hat`, name, 'hat')
        // Time for a host to fetch the page and swap it in, were it going to.
        await tab.page.waitForNetworkIdle({ idleTime: 300 })
        expect(await tab.run(() => document.querySelector('h1').isKept)).toBe(true)
      }

      await expectBodyToStay('list')
      await tab.run(() => (window.isSameDocument = true))
      await tab.page.click('#other')
      await tab.shows('/other', 'other')
      await tab.eventually(() => !!history.state?.body).toBe(true)
      await expectBodyToStay('other')
      await tab.run(() => history.go(-3))
      await tab.shows('/list', 'list')
      await tab.run(() => history.forward())
      await tab.shows('/list?q=hat', 'list', 'hat')
      expect(await tab.run(() => window.isSameDocument)).toBe(true)
      expect(tab.complaints).toEqual([])
    },
  )
})
