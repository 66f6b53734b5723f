import { build } from 'esbuild'
import { gzipSync } from 'node:zlib'
import manifest from '../../package.json' with { type: 'json' }

export const FRAMEWORKS = [...Object.keys(manifest.peerDependenciesMeta), 'react-dom', '$app/*']

/** What an app would ship for some imports of the built package: minified, gzipped, with the frameworks external. */
export async function bundle(contents, external = FRAMEWORKS) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    external,
    // Without the project's `paths`, `liveparams` is the build in dist.
    tsconfigRaw: {},
    logLevel: 'error',
    metafile: true,
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const [{ text }] = outputFiles
  return {
    text,
    bytes: gzipSync(text, { level: 9 }).length,
    modules: Object.keys(inputs).filter(module => inputs[module].bytesInOutput > 0),
  }
}

/** Source that keeps some exports of some packages, given as `{ package: 'names' }`. */
export const importing = names =>
  Object.entries(names)
    .map(([from, list]) => `export ${list === '*' ? list : `{ ${list} }`} from '${from}'`)
    .join('\n')
