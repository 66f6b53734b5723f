import type { Source, SourceOptions } from '../../../src/history/source.js'
import { adapterFor } from './adapter.js'
import { anyRouterDriver, type Router } from './any-router.js'
import { pageOfBrowser } from './any-address.js'

export type { Router }

/**
 * Reads and writes through any router. It paces the writes, tells links from Back and Forward, and finds out whether a
 * write was refused or redirected.
 *
 * @example params.configure({ source: routerSource({ url, navigate, subscribe }) })
 */
export function routerSource(router: Router, options?: SourceOptions): Source {
  for (const name of ['url', 'navigate', 'subscribe'] as const) {
    if (typeof router?.[name] !== 'function') throw new TypeError(`routerSource needs a function named ${name}`)
  }
  const adapter = adapterFor(router, host => anyRouterDriver(router, host))
  const source = adapter.source(options)
  return {
    ...source,
    subscribe(listener) {
      const changed = () => adapter.changed()
      const page = pageOfBrowser()
      // The router comes first, since it may call a new listener at once, which a store does not expect.
      const stopRouter = router.subscribe(changed)
      const stopSource = source.subscribe(listener)
      page?.listeners.add(changed)
      return () => {
        page?.listeners.delete(changed)
        stopSource()
        stopRouter()
      }
    },
  }
}
