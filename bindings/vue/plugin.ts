import type { InjectionKey, Plugin } from 'vue'
import type { Params } from '../../src/index.js'

export interface Provided {
  store: Params
  /** The query that a server renders, and so the one to hydrate with. */
  query: string
}

export const PROVIDED = /* @__PURE__ */ Symbol() as InjectionKey<Provided>

/**
 * Gives an app's composables another store: a request's on a server, or one in memory in a test. HTML that a server
 * rendered with the plugin must be hydrated with it too.
 */
export const paramsPlugin = (store: Params): Plugin<[]> => ({
  install: app => void app.provide(PROVIDED, { store, query: String(store.snapshot()) }),
})
