import plugin from '../../node_modules/liveparams/dist/bindings/routers/nuxt/plugin.js'

export default defineNuxtPlugin(nuxtApp => (isAlone() ? undefined : plugin(nuxtApp)))
