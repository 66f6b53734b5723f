import type { Plugin } from 'vue'
import type { Params } from '../../src/index.js'
import { PROVIDED } from './provided.js'

/**
 * Gives an app's composables another store: a request's on a server, or one in memory in a test. HTML that a server
 * rendered with the plugin must be hydrated with it too.
 */
export const paramsPlugin = (store: Params): Plugin<[]> => ({
  install: app => void app.provide(PROVIDED, { store, query: String(store.snapshot()) }),
})
