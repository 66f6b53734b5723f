// @vitest-environment node
import { build } from 'esbuild'
import { expect, test } from 'vitest'

async function bundle(contents: string, mode: string) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'next'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  })
  return outputFiles[0].text
}

test.each([
  ['the core', "export { params } from './src/index.ts'", /goes around|__TSR_index|noRouterWarning/],
  ['the Next.js adapter', "export * from './bindings/routers/next/index.ts'", /goes around|instrumentation-client/],
])('only a development bundle of %s carries its warning', async (_, code, warning) => {
  expect(await bundle(code, 'development')).toMatch(warning)
  expect(await bundle(code, 'production')).not.toMatch(warning)
})
