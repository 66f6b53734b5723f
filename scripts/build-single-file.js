// Bundles the core and `bindForm` from dist into one minified file, for pages with no bundler.
import { build } from 'esbuild'

const options = {
  stdin: { contents: "export * from './src/index.js'; export * from './src/form/index.js'", resolveDir: 'dist' },
  bundle: true,
  minify: true,
  target: 'es2022',
  define: { 'process.env.NODE_ENV': '"production"' },
  // Vite leaves a few imports that name nothing. No module has side effects, so dropping them is right.
  logOverride: { 'ignored-bare-import': 'silent' },
}

await build({ ...options, format: 'esm', outfile: 'dist/liveparams.min.js' })
await build({ ...options, format: 'iife', globalName: 'liveparams', outfile: 'dist/liveparams.global.min.js' })
