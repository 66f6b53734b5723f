/** Puts the module's plugin behind a switch. */
function unlessAlone(_, nuxt) {
  nuxt.hook('app:resolve', ({ plugins }) => {
    plugins.find(({ src }) => src.endsWith('routers/nuxt/plugin.js')).src = `${nuxt.options.srcDir}/unless-alone.ts`
  })
}

export default {
  modules: ['liveparams/nuxt', unlessAlone, '@pinia/nuxt'],
  app: { baseURL: '/base/' },
  routeRules: { '/static': { prerender: true } },
  runtimeConfig: { public: { backend: '' } },
  // Vue then says what differed in a production build too.
  vite: { define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true' } },
  compatibilityDate: '2026-01-01',
  devtools: { enabled: false },
  telemetry: false,
}
