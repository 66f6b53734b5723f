import type { Source, SourceOptions } from '../../../src/history/source.js'
import { tanstackRouterDriver } from './driver.js'
import type { TanStackRouter } from './types.js'
import { adapterFor } from '../adapter/adapter.js'

export { plainSearch } from './search.js'

/**
 * Reads and writes through TanStack Router. A write reruns the loaders whose `loaderDeps` changed, or all of them with
 * `revalidate: true`.
 *
 * @example params.configure({ source: tanstackRouterSource(router) })
 */
export const tanstackRouterSource = (router: TanStackRouter, options?: SourceOptions): Source =>
  adapterFor(router, host => tanstackRouterDriver(router, host)).source(options)
