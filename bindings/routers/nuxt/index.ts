interface App {
  plugins: { src: string; order?: number }[]
  middleware: { name: string; path: string; global?: boolean }[]
}

interface Imports {
  from: string
  imports: string[]
}

/** What the module uses of Nuxt. It does without `@nuxt/kit`, which the package would have to depend on. */
interface Nuxt {
  options: { build: { transpile: unknown[] } }
  hook(name: 'app:resolve', callback: (app: App) => void): unknown
  hook(name: 'imports:sources', callback: (sources: Imports[]) => void): unknown
}

/** After Nuxt's router, and before the app's own plugins. */
const PLUGIN_ORDER = -15

/** The path of a file beside this one, as Nuxt spells paths: with forward slashes, on Windows too. */
const beside = (file: string) => decodeURIComponent(new URL(file, import.meta.url).pathname).replace(/^\/(?=\w:)/, '')

async function setUp(_options: unknown, nuxt: Nuxt): Promise<void> {
  const composables = Object.keys(await import('liveparams/vue')).filter(name => name.startsWith('use'))
  // Keeps the package out of Vite's pre-bundling and of the server's externals. Either would make a second copy of it.
  nuxt.options.build.transpile.push('liveparams')
  nuxt.hook('imports:sources', sources => {
    // By its path: by its name, Nuxt finds no types where only a layer or a workspace depends on the package.
    sources.push({ from: beside('../../vue/index.js'), imports: composables })
  })
  nuxt.hook('app:resolve', app => {
    app.plugins.push({ src: beside('plugin.js'), order: PLUGIN_ORDER })
    app.middleware.unshift({ name: 'liveparams', path: beside('middleware.js'), global: true })
  })
}

/**
 * The Nuxt module. It auto-imports the composables, gives each request a store of its own, and in the browser connects
 * `params` to the router.
 *
 * @example export default defineNuxtConfig({ modules: ['liveparams/nuxt'] })
 */
export default /* @__PURE__ */ Object.assign(setUp, { getMeta: async () => ({ name: 'liveparams' }) })
