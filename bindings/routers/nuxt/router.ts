import { useRouter, type Route } from '#app'
import type { VueRouter } from '../vue-router/types.js'

/** What the module uses of Nuxt's router. An app with no `pages/` has a small imitation of vue-router. */
export type NuxtRouter = VueRouter & {
  beforeEach(guard: (to: Route) => unknown): unknown
}

export const nuxtRouter = (): NuxtRouter => useRouter() as NuxtRouter
