// @vitest-environment node
import { build } from 'esbuild'
import { expect, it } from 'vitest'

async function bundle(contents, mode) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return { text: outputFiles[0].text, modules: Object.keys(inputs).filter(each => inputs[each].bytesInOutput > 0) }
}

it('leaves the advice on fromSchema out of the core in production', async () => {
  const contents = "export * from './src/index.ts'"
  expect((await bundle(contents, 'development')).text).toContain('fromSchema')
  expect((await bundle(contents, 'production')).text).not.toContain('fromSchema')
})

it('brings neither OpenAPI nor, in production, its trial of each key', async () => {
  const contents = "export * from './src/standard-schema/index.ts'"
  const extras = async mode => (await bundle(contents, mode)).modules.filter(each => /openapi|try-out/.test(each))
  expect(await extras('development')).toEqual(['src/standard-schema/try-out.ts'])
  expect(await extras('production')).toEqual([])
})
