import { build } from 'esbuild'
import { copyFile, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { angularExamples } from '../../docs/examples.ts'
import { host, run } from '../../hosts/host.ts'
import { serveScripts } from '../support/serve.ts'
import { useApp } from './harness.ts'

const MAIN = `
import '@angular/compiler'
import { APP_BASE_HREF } from '@angular/common'
import { Component } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { RouterOutlet } from '@angular/router'
import { appConfig } from './app.config'

@Component({ selector: '#app', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

const providers = [...appConfig.providers, { provide: APP_BASE_HREF, useValue: '/' }]
void bootstrapApplication(App, { providers }).then(() => Object.assign(window, { app: { name: 'docs' } }))
`

const angular = host('angular-21')
let project
const inProject = (file: string) => join(project.folder, file)

beforeAll(async () => {
  project = await angular.stage([], { types: true })
  // Each example names its file in its first line.
  for (const { code } of angularExamples) await writeFile(inProject(/^\/\/ (\S+)/.exec(code)[1]), code)
  await writeFile(inProject('main.ts'), MAIN)
})
afterAll(() => project?.remove())

async function typecheck(include: string[], more = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    types: [],
    ...more,
  }
  await writeFile(inProject('tsconfig.check.json'), JSON.stringify({ compilerOptions, include }))
  return run(project.folder, resolve('node_modules/.bin/tsc'), '-p', 'tsconfig.check.json')
}

test("the examples in the docs compile against the built package and Angular's types", async () => {
  const misuse =
    "import { injectParams } from 'liveparams/angular'\n// @ts-expect-error\ninjectParams()('q').setValue(1)"
  await writeFile(inProject('misuse.ts'), misuse)
  expect(angularExamples.length).toBeGreaterThan(0)
  expect(await typecheck(['*.ts'])).toBe('')
})

test("the source compiles against the types of the host's Angular", async () => {
  const typesOf = name => [
    `@angular/${name}`,
    [join(angular.folder, `node_modules/@angular/${name}/types/${name}.d.ts`)],
  ]
  const paths = Object.fromEntries(['common', 'core', 'router'].map(typesOf))
  expect(await typecheck([resolve('bindings/angular/index.ts')], { paths })).toBe('')
})

test("a server renders each request's values, with 30 in flight, and none reaches the default store", async () => {
  await copyFile(new URL('apps/angular-server.js', import.meta.url), inProject('server.js'))
  const printed = await run(project.folder, process.execPath, 'server.js')
  expect(JSON.parse(printed.split('\n').at(-1))).toEqual({
    pages: Array.from({ length: 30 }, (_, index) => [`word${index}`, `word${index}`]),
    inDefaultStore: ['nothing'],
  })
})

describe('the app in the docs', () => {
  async function serve() {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } }
    const { outputFiles } = await build({
      entryPoints: [inProject('main.ts')],
      bundle: true,
      write: false,
      tsconfigRaw,
    })
    return serveScripts([outputFiles[0].text])
  }
  const app = useApp({ prefix: '', serve })
  const shown = () => [
    location.search,
    document.querySelector('input')?.value,
    document.querySelector('p')?.textContent,
  ]

  test('reads a deep link, writes, and follows Back', async () => {
    await app.open('/products?q=red&page=2')
    await app.eventually(shown).toEqual(['?q=red&page=2', 'red', 'Page 2'])
    await app.run(() => document.querySelector('button').click())
    await app.eventually(shown).toEqual(['?q=red&page=3', 'red', 'Page 3'])
    await app.run(() =>
      Object.assign(document.querySelector('input'), { value: 'blue' }).dispatchEvent(new Event('input')),
    )
    await app.eventually(shown).toEqual(['?q=blue', 'blue', 'Page 1'])
    await app.back()
    await app.eventually(shown).toEqual(['?q=red&page=3', 'red', 'Page 3'])
  })
})
