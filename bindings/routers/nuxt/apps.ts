import { tryUseNuxtApp, type NuxtApp, type Route } from '#app'
import type { Provided } from '../../vue/provided.js'

/** What the plugin has set up for one app, which on a server is one request. */
export interface AppParams {
  /** The store, and all that goes with it, for the composable that is being called. */
  provide(): Provided
  /** The route middleware for this destination is about to run. */
  approach(to: Route): void
}

export const apps = /* @__PURE__ */ new WeakMap<NuxtApp, AppParams>()

/** Asks Nuxt, whose context, unlike Vue's, lasts beyond an `await` in middleware and plugins. */
export function currentApp(): AppParams | undefined {
  const nuxtApp = tryUseNuxtApp()
  if (nuxtApp) return apps.get(nuxtApp)
  throw new Error(
    'liveparams: Nuxt cannot tell which request this composable belongs to. Call it in <script setup>, a Pinia store, ' +
      'a plugin or route middleware, and in a function of your own before the first await.',
  )
}
