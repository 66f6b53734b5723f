import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vite'
import { sourceAliases } from '../entry-points.js'

const pathOf = (file: string) => fileURLToPath(new URL(file, import.meta.url))

/** Replaces `<!-- include file -->` with that file, so that the pages share one frame. */
const includeHtml: Plugin = {
  name: 'include-html',
  transformIndexHtml: {
    order: 'pre',
    handler: html => html.replace(/<!-- include (\S+) -->/g, (_, file: string) => readFileSync(pathOf(file), 'utf8')),
  },
}

export default defineConfig({
  appType: 'mpa',
  base: './',
  plugins: [includeHtml],
  // This build of Vue compiles `template` strings in the browser.
  resolve: { alias: [...sourceAliases, { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }] },
  define: { __VUE_OPTIONS_API__: false, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false },
  build: { rolldownOptions: { input: ['index.html', 'styles.html', 'frameworks.html', 'openapi.html'].map(pathOf) } },
})
