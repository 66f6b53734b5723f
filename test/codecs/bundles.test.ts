// @vitest-environment node
import { build } from 'esbuild'
import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'

/** What an app ships for `useParam` and some exports of the core. */
async function bundle(names, mode = 'production') {
  const contents = `export { useParam } from './bindings/react/index.ts'; export { ${names} } from './src/index.ts'`
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    external: ['react', 'react-dom'],
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  const [{ text }] = outputFiles
  const [{ inputs }] = Object.values(metafile.outputs)
  const modules = Object.keys(inputs).filter(module => inputs[module].bytesInOutput > 0)
  return { text, modules, bytes: gzipSync(text, { level: 9 }).length }
}

describe('a production bundle', () => {
  it('grows by at most 700 bytes with list', async () => {
    const [without, withList] = await Promise.all([bundle('string'), bundle('string, list')])
    expect(withList.bytes - without.bytes).toBeLessThanOrEqual(700)
  })

  it('gets no style with list, withOptions or prefixed', async () => {
    const { modules } = await bundle('string, list, withOptions, prefixed')
    expect(modules.filter(module => /codecs\/(styles|compound|refine)/.test(module)).sort()).toEqual([
      'src/codecs/compound/children.ts',
      'src/codecs/compound/list.ts',
      'src/codecs/styles/escape.ts',
    ])
  })

  it('holds none of the advice for developers', async () => {
    const names = 'array, boolean, integer, list, withOptions'
    const [development, production] = await Promise.all([bundle(names, 'development'), bundle(names)])
    for (const text of ['has no option', 'defaultvalue', '"description"', 'blank option']) {
      expect(development.text).toContain(text)
      expect(production.text).not.toContain(text)
    }
  })
})
