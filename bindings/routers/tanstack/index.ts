import { warnOnce } from '../../../src/codecs/unknown-options.js'
import { noAddressBar } from '../../../src/history/browser-source.js'
import type { Source, SourceOptions } from '../../../src/history/source.js'
import { tanstackRouterDriver } from './driver.js'
import type { TanStackRouter } from './types.js'
import { adapterFor } from '../adapter/adapter.js'

export { plainSearch } from './search.js'

declare const process: { env: { NODE_ENV?: string } }

/**
 * Reads and writes through TanStack Router. A write reruns the loaders whose `loaderDeps` changed, or all of them with
 * `revalidate: true`. Older releases, such as 1.132, also rerun a loader whose `staleTime` has passed.
 *
 * Before 1.170.34, make the source before any call of `router.history.block`; `useBlocker` always comes later. The
 * router's hash history does not support a query before the `#`.
 *
 * @example params.configure({ source: tanstackRouterSource(router) })
 */
export function tanstackRouterSource(router: TanStackRouter, options?: SourceOptions): Source {
  if (router.history) return adapterFor(router, host => tanstackRouterDriver(router, host)).source(options)
  // Only on a server is a router made with no history.
  if (process.env.NODE_ENV !== 'production') {
    warnOnce(
      'this router has no history yet, so the server renders defaults. Under TanStack Start, take tanstackRouterSource ' +
        "out, and wrap the root route's outlet in <StartParams>, from 'liveparams/tanstack-start'.",
    )
  }
  return noAddressBar
}
