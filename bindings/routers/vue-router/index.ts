import type { Source, SourceOptions } from '../../../src/history/source.js'
import type { VueRouter } from './types.js'
import { vueRouterDriver } from './driver.js'
import { adapterFor } from '../adapter/adapter.js'

/**
 * Reads and writes through vue-router 4 or 5, with any of its histories. A write runs the guards, and does not scroll.
 * Values are right before the router has started, and writes wait until it has. A page that `<Suspense>` keeps on screen
 * after the route has changed sees the new values, as it does with `useRoute`.
 *
 * @example params.configure({ source: vueRouterSource(router) })
 */
export const vueRouterSource = (router: VueRouter, options?: SourceOptions): Source =>
  adapterFor(router, host => vueRouterDriver(router, host)).source(options)
