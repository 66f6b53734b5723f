import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { entryPoints } from '../../entry-points.ts'
import { bundle, importing } from '../bench/bundle.js'

const modulesOf = async names => (await bundle(importing(names))).modules.join('\n')

/** It imports `$app/*`, which exists only in SvelteKit's own build. */
const SVELTEKIT = 'liveparams/sveltekit'
const otherEntries = entryPoints.filter(({ name }) => name !== SVELTEKIT)

describe("an app's bundle", () => {
  it.each(otherEntries)('gets nothing from an import of $name that it does not use', async ({ name }) => {
    expect((await bundle(`import * as unused from '${name}'`)).modules).toEqual([])
  })

  it("gets nothing from an unused import of SvelteKit's adapter, and no codec or snapshot from a used one", async () => {
    async function textOf(contents) {
      const stdin = { contents, resolveDir: process.cwd() }
      const external = ['$app/*', '@sveltejs/kit', 'svelte']
      return (await build({ stdin, external, bundle: true, format: 'esm', tsconfigRaw: {}, write: false }))
        .outputFiles[0].text
    }
    expect(await textOf(`import * as unused from '${SVELTEKIT}'`)).toBe('')
    const used = await textOf(importing({ [SVELTEKIT]: 'provideParams' }))
    expect(used).toContain('// dist/bindings/routers/sveltekit/')
    expect(used).not.toMatch(/\/\/ dist\/src\/(codecs|params)\//)
  })

  it('gets no codec, style or source beside those that it names', async () => {
    const modules = await modulesOf({ 'liveparams/react': 'useParam', liveparams: 'integer' })
    expect(modules).toContain('scalars/number.js')
    expect(modules).not.toMatch(/scalars\/(string|bigint|boolean|date|json|bytes|custom)|compound|styles|refine/)
    expect(modules).not.toMatch(/memory-source|router-warning|snapshot|modifiers|group\.js/)
  })

  it.each([
    ['liveparams/react-router', 'reactRouterSource'],
    ['liveparams/tanstack-router', 'tanstackRouterSource'],
    ['liveparams/vue-router', 'vueRouterSource'],
    ['liveparams/angular', 'provideParams'],
  ])('gets no snapshots, modifiers or hash source with the adapter in %s', async (entry, name) => {
    const { modules, text } = await bundle(importing({ [entry]: name }))
    expect(modules.join('\n')).toContain('adapter/adapter.js')
    expect(modules.join('\n')).not.toMatch(/snapshot|modifiers|params\.js/)
    // Only the hash source gives a URL with no hash the route `/`.
    expect((await bundle(importing({ liveparams: 'hashSource' }))).text).toContain('$1#/')
    expect(text).not.toContain('$1#/')
  })

  it('gets no store for parsing and formatting alone', async () => {
    const modules = await modulesOf({ liveparams: 'parseQuery, formatQuery, array, string' })
    expect(modules).toContain('parse-format.js')
    expect(modules).not.toMatch(/store|history/)
  })

  it('gets no optional entry with the whole core', async () => {
    const modules = (await modulesOf({ liveparams: '*' })).split('\n')
    expect(modules.filter(module => !/^dist\/src\/(query|codecs|history|store|handles|params)\//.test(module))).toEqual(
      [],
    )
  })
})
