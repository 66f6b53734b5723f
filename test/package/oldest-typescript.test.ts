import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { entryPoints } from '../../entry-points.ts'
import { host } from '../hosts/host.ts'
import { projectWithTarball, type Project } from './consumer.ts'

const tsc = host('toolchains').bin('tsc')

const APP = `
${entryPoints.map(({ name }, index) => `export * as entry${index} from '${name}'`).join('\n')}
import { integer } from 'liveparams'
import { useParam } from 'liveparams/react'
const [page, setPage] = useParam('page', integer({ default: 1 }))
page.toFixed()
// @ts-expect-error
setPage('2')
import * as svelte from 'liveparams/svelte'
svelte.useParam('page', integer({ default: 1 })).current.toFixed()`

// Angular itself asks for a later TypeScript, so this stands in for its packages.
const ANGULAR = `
export interface EnvironmentProviders {}
export interface Injector {}
export interface UrlTree {}
export type Signal<T> = () => T
export type WritableSignal<T> = Signal<T> & { set(value: T): void }`

describe('the oldest TypeScript', () => {
  let project: Project
  beforeAll(async () => {
    project = await projectWithTarball('toolchains')
    project.write({ 'app.ts': APP, 'app.cts': APP, 'angular.d.cts': ANGULAR })
  })
  afterAll(() => project.remove())

  it('is the one that the docs name', async () => {
    const [version] = /\d+\.\d+/.exec(await project.run(tsc, '--version'))
    expect(readFileSync('docs/loading.md', 'utf8')).toContain(`TypeScript ${version} or later`)
  })

  it.each([
    ['node', 'commonjs', 'app.ts'],
    ['nodenext', 'nodenext', 'app.cts'],
  ])("finds and accepts every entry's types under %s resolution", async (moduleResolution, module, file) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      types: [],
      skipDefaultLibCheck: true,
      paths: { '@angular/*': ['./angular.d.cts'] },
      moduleResolution,
      module,
    }
    project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files: [file] }) })
    expect(await project.run(tsc)).toBe('')
  })
})
