import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest'
import { host, run } from '../hosts/host.ts'
import { bin, createProject } from './consumer.ts'
import { usePages } from './pages.ts'

const FRAMEWORK_FREE = [
  '',
  '/form',
  '/nuxt',
  '/openapi',
  '/list-query',
  '/url',
  '/server',
  '/mcp',
  '/router',
  '/standard-schema',
].map(entry => `liveparams${entry}`)

const APP = `
import { integer, params } from 'liveparams'
const page = params('page', integer({ default: 1 }))
page.watch(value => (document.title = 'Page ' + value.toFixed()))
page.setValue(value => value + 1)
`

const tarball = inject('tarball')
const open = usePages()

/** Opens a folder's index.html on page 4, and gives the title and the query that the app leaves. */
async function visit(folder) {
  const { page } = await open(folder, '/index.html?page=4')
  return page.evaluate(() => [document.title, location.search])
}

/** The path and version of each package in a folder's lock file, but for ours. */
const othersLockedIn = folder =>
  Object.entries(JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages)
    .filter(([path]) => path !== 'node_modules/liveparams')
    .map(([path, { version }]) => [path, version])

describe.each([
  ['the tarball', () => tarball],
  ['a git URL', () => `git+${pathToFileURL('.').href}`],
])('installed from %s', (_, spec) => {
  const project = createProject()
  beforeAll(() => project.install(spec()))
  afterAll(project.remove)

  it('brings nothing else along', () => {
    expect(readdirSync(join(project.folder, 'node_modules')).filter(name => !name.startsWith('.'))).toEqual([
      'liveparams',
    ])
  })

  it('works in Node, where importing an entry touches no global', async () => {
    project.write({
      'main.js': `
        for (const name of ['window', 'document', 'history', 'location', 'navigation']) {
          Object.defineProperty(globalThis, name, { get() { throw new Error('touched ' + name) } })
        }
        const [{ integer, parseQuery }] = await Promise.all(${JSON.stringify(FRAMEWORK_FREE)}.map(name => import(name)))
        console.log(JSON.stringify(parseQuery({ page: integer() }, '?page=2')))`,
    })
    expect(JSON.parse(await project.run('node', 'main.js'))).toEqual({ values: { page: 2 }, issues: [] })
  })

  it('has the CommonJS build and the single files', () => {
    const built = readdirSync(join(project.folder, 'node_modules/liveparams/dist'))
    expect(built).toEqual(expect.arrayContaining(['cjs', 'liveparams.min.js', 'liveparams.global.min.js']))
  })

  it.each(['bundler', 'nodenext'])('has correct types under %s resolution', async resolution => {
    const everyEntry = FRAMEWORK_FREE.map((name, index) => `export * as entry${index} from '${name}'`).join('\n')
    project.write({ 'good.ts': APP + everyEntry, 'bad.ts': APP + `page.setValue('2')` })
    expect(await project.typecheck('good.ts', resolution)).toBe('')
    await expect(project.typecheck('bad.ts', resolution)).rejects.toThrow(/bad\.ts\(6,\d+\): error TS2345/)
  })

  it('works in a Vite app', async () => {
    project.write({ 'app.ts': APP, 'index.html': '<script type="module" src="/app.ts"></script>' })
    await project.run(bin('vite'), 'build')
    expect(await visit(join(project.folder, 'dist'))).toEqual(['Page 5', '?page=5'])
  })

  it('works in a page with no bundler', async () => {
    const importMap = JSON.stringify({ imports: { liveparams: './node_modules/liveparams/dist/src/index.js' } })
    project.write({
      'index.html': `<script type="importmap">${importMap}</script><script type="module">${APP}</script>`,
    })
    expect(await visit(project.folder)).toEqual(['Page 5', '?page=5'])
  })
})

describe('the tarball', () => {
  beforeAll(() => host('package-checks').install())

  it('passes publint', async () => {
    expect(await run('.', host('package-checks').bin('publint'), 'run', '--strict', tarball)).toContain('All good')
  })

  it('passes Are the Types Wrong', async () => {
    expect(
      await run('.', host('package-checks').bin('attw'), '--no-definitely-typed', '--format', 'ascii', tarball),
    ).toContain('liveparams/react')
  })

  it.each([
    ['react', ['react', '@types/react'], "entry.useParam('n', integer({ default: 1 }))[0].toFixed()"],
    ['vue', ['vue'], "entry.useParam('n', integer({ default: 1 })).value.toFixed()"],
    ['svelte', ['svelte'], "entry.useParam('n', integer({ default: 1 })).current.toFixed()"],
    ['rxjs', ['rxjs'], "entry.params('n', integer({ default: 1 })).observe().subscribe(n => n.toFixed())"],
  ])('needs no other framework for liveparams/%s, nor for its types', async (entry, installed, usage) => {
    const project = createProject()
    onTestFinished(project.remove)
    await project.install(tarball)
    installed.forEach(project.link)
    const imports = `import { integer } from 'liveparams'\nimport * as entry from 'liveparams/${entry}'\n`
    project.write({ 'app.ts': imports + usage, 'main.js': imports + 'console.log(Object.keys(entry).length > 0)' })
    expect([await project.typecheck('app.ts'), await project.run('node', 'main.js')]).toEqual(['', 'true'])
  })

  // Not offline, where npm passes over an optional peer that it cannot look up, and so over its conflicts too.
  it.each(['angular-cli', 'next-16', 'nuxt-4', 'react-router-framework', 'sveltekit-2', 'tanstack-start'])(
    'resolves beside the packages of %s, and moves none of them',
    async name => {
      const { folder } = host(name)
      const project = createProject()
      onTestFinished(project.remove)
      for (const file of ['package.json', 'package-lock.json']) cpSync(join(folder, file), join(project.folder, file))
      await project.run('npm', 'install', '--package-lock-only', '--prefer-offline', '--no-audit', tarball)
      expect(othersLockedIn(project.folder)).toEqual(othersLockedIn(folder))
    },
  )

  it('changes nothing else in an app on Svelte 4, whose types still check', async () => {
    const { folder, install } = host('svelte-4')
    await install()
    const project = createProject()
    onTestFinished(project.remove)
    cpSync(folder, project.folder, { recursive: true, verbatimSymlinks: true })
    await project.install(tarball)
    expect(othersLockedIn(project.folder)).toEqual(othersLockedIn(folder))

    const store = "import { readable } from 'svelte/store'\nexport const pages = readable(page.getValue(), page.watch)"
    project.write({ 'app.ts': APP + store })
    expect(await project.typecheck('app.ts')).toBe('')
  })

  it('lets a library export what it returns, with the types inferred', async () => {
    const project = createProject()
    onTestFinished(project.remove)
    await project.install(tarball)
    for (const name of ['react', '@types/react', 'vue', 'rxjs']) project.link(name)
    project.write({ 'library.ts': readFileSync('test/package/library.ts', 'utf8') })
    expect(await project.typecheck('library.ts')).toBe('')
  })

  it.each(['react/index', 'routers/next/index', 'routers/react-router/index'])("marks %s with 'use client'", entry => {
    expect(readFileSync(`dist/cjs/bindings/${entry}.js`, 'utf8')).toMatch(
      /^(["']use strict["'];\s*)?["']use client["']/,
    )
    expect(readFileSync(`dist/bindings/${entry}.js`, 'utf8')).toMatch(/^["']use client["']/)
  })
})
