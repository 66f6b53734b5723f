import { build } from 'esbuild'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { host } from '../hosts/host.ts'
import { bin, projectWithTarball, type Project } from './consumer.ts'
import { usePages } from './pages.ts'

const BOTH_WAYS = {
  'required.cjs': "exports.required = require('liveparams').params",
  'stores.js': `
    import { params } from 'liveparams'
    import { required } from './required.cjs'
    export const stores = 'stores: ' + new Set([params, required]).size`,
}

describe('an app that both imports and requires liveparams has one default store', () => {
  let project: Project
  beforeAll(async () => {
    project = await projectWithTarball()
    project.write({ ...BOTH_WAYS, 'main.js': "import { stores } from './stores.js'; console.log(stores)" })
  })
  afterAll(() => project.remove())

  it('in Node', async () => {
    expect(await project.run('node', 'main.js')).toBe('stores: 1')
  })

  it('in Node, when it requires first', async () => {
    project.write({
      'first.cjs': `
        const { params } = require('liveparams')
        import('liveparams').then(imported => console.log(imported.params === params))`,
    })
    expect(await project.run('node', 'first.cjs')).toBe('true')
  })

  it.each(['browser', 'node'] as const)('from esbuild, for %s', async platform => {
    const outfile = join(project.folder, `${platform}.cjs`)
    await build({ entryPoints: [join(project.folder, 'main.js')], bundle: true, platform, outfile })
    expect(await project.run('node', outfile)).toBe('stores: 1')
  })

  it.each([
    ['a browser', { build: { rolldownOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } }],
    ['a server', { build: { ssr: 'main.js' } }],
    ['a server, with liveparams bundled', { build: { ssr: 'main.js' }, ssr: { noExternal: true } }],
  ])('from Vite, for %s', async (_, config) => {
    project.write({ 'vite.config.js': `export default ${JSON.stringify(config)}` })
    await project.run(bin('vite'), 'build')
    expect(await project.run('node', 'dist/main.js')).toBe('stores: 1')
  })

  describe('under Next.js', () => {
    const open = usePages()

    it.each([
      ['webpack', 'next-15'],
      ['Turbopack', 'next-16'],
    ])('with %s: in a server component, on the server and in the browser', async (_, hostName) => {
      const app = await projectWithTarball(hostName)
      onTestFinished(app.remove)
      const config = { output: 'export', outputFileTracingRoot: host(hostName).folder }
      await app.run('rm', 'tsconfig.json')
      app.write({
        ...BOTH_WAYS,
        'jsconfig.json': '{}',
        'next.config.js': `export default ${JSON.stringify(config)}`,
        'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
        'app/page.js': `
          import { stores } from '../stores.js'
          import { Client } from './client.js'
          export default () => <><p>{stores}</p><Client /></>`,
        'app/client.js': `'use client'
          import { useEffect, useState } from 'react'
          import { stores } from '../stores.js'
          export function Client() {
            const [inBrowser, setInBrowser] = useState()
            useEffect(() => setInBrowser(stores), [])
            return <><p suppressHydrationWarning>{stores}</p>{inBrowser && <p id="browser">{inBrowser}</p>}</>
          }`,
      })
      const quiet = ['NEXT_TELEMETRY_DISABLED=1', 'NEXT_IGNORE_INCORRECT_LOCKFILE=1']
      await app.run(
        'env',
        ...quiet,
        host(hostName).bin('next'),
        'build',
        ...(hostName === 'next-15' ? ['--no-lint'] : []),
      )

      const { page } = await open(join(app.folder, 'out'))
      await page.waitForSelector('#browser')
      const counts = await page.$$eval('p', all => all.map(({ textContent }) => textContent))
      expect(counts).toEqual(['stores: 1', 'stores: 1', 'stores: 1'])
    })
  })
})
