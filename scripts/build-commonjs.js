// Turns the ES modules in dist into CommonJS in dist/cjs, for loaders that cannot require an ES module, as Jest's.
import { cpSync, statSync, writeFileSync } from 'node:fs'
import { build } from 'vite'
import manifest from '../package.json' with { type: 'json' }

const OUT = 'dist/cjs'
const entries = Object.values(manifest.exports).flatMap(targets => targets.import ?? [])

/** The Nuxt module hands Nuxt the files beside it. Those must be the ES modules, which the app imports too. */
function declareModuleUrl({ fileName }) {
  if (fileName !== 'bindings/routers/nuxt/index.js') return ''
  return `const esModuleUrl = require('node:url').pathToFileURL(__dirname + '/../../../../${fileName}');`
}

await build({
  configFile: false,
  logLevel: 'warn',
  define: { 'import.meta.url': 'esModuleUrl' },
  build: {
    outDir: OUT,
    target: 'es2022',
    minify: false,
    lib: { entry: entries, formats: ['cjs'] },
    rolldownOptions: {
      external: id => !/^(\.|\/|[A-Z]:|\0)/.test(id),
      onwarn: (warning, warn) => void (warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning)),
      output: {
        preserveModules: true,
        preserveModulesRoot: 'dist',
        entryFileNames: '[name].js',
        exports: 'named',
        esModule: true,
        strict: true,
        intro: declareModuleUrl,
      },
    },
  },
})

// The same declarations describe CommonJS once they stand under this package.json.
writeFileSync(`${OUT}/package.json`, JSON.stringify({ type: 'commonjs', sideEffects: false }))
const filter = path => path.endsWith('.d.ts') || statSync(path).isDirectory()
for (const folder of ['src', 'bindings']) cpSync(`dist/${folder}`, `${OUT}/${folder}`, { recursive: true, filter })
