import type { Route } from '#app'
import { effectScope, type EffectScope } from 'vue'
import { storeOf } from '../../../src/for-bindings.js'
import { createParams, memorySource, params, type MemorySource } from '../../../src/index.js'
import { searchPart } from '../../../src/query/address.js'
import { restoreSpelling } from '../vue-router/spelling.js'
import { keepSpelling } from '../adapter/queries.js'
import type { Provided } from '../../vue/provided.js'
import { isVueRouter } from './internals.js'
import type { NuxtRouter } from './router.js'

const CANCELLED = 8
const MOST_REDIRECTS = 10

/** A navigation whose middleware is running. */
interface Approach {
  readonly to: Route
  readonly source: MemorySource
  readonly provided: Provided & { scope: EffectScope }
}

export interface Destination {
  approach(to: Route): void
  /** While middleware runs, a store on the URL that the navigation leads to. */
  provide(): Provided | undefined
}

/** Lets route middleware read the params of where the user is going. What it writes becomes a redirect. */
export function trackDestination(router: NuxtRouter, mayRedirect: boolean): Destination {
  let current: Approach | undefined
  /** The queries that middleware has redirected to since the last navigation ended. */
  let redirects: string[] = []

  function leaveMiddleware() {
    current?.provided.scope.stop()
    current = undefined
  }

  function endNavigation() {
    leaveMiddleware()
    redirects = []
  }

  /** The store carries kept params to another route once it is there, which is too late for middleware. */
  function withKeptParams(to: Route, query: string): string {
    const { keeper } = storeOf(params)
    if (!keeper || !isVueRouter(router)) return query
    // After Back or Forward the history has moved already.
    const isCarried = to.path !== router.currentRoute.value.path && to.fullPath !== router.options.history.location
    return isCarried ? keeper.foresee(query) : query
  }

  function approach(to: Route) {
    leaveMiddleware()
    // The router has encoded the query anew, which changes what the commas in a list mean.
    const earlier = redirects.at(-1) ?? searchPart(router.currentRoute.value.fullPath).query
    const { query, withQuery } = searchPart(to.fullPath)
    const source = memorySource(withQuery(withKeptParams(to, keepSpelling(earlier, query))))
    const store = createParams({ source })
    current = { to, source, provided: { store, query: source.read().query, scope: effectScope(true) } }
  }

  /** Nuxt's own guard, which runs the middleware, comes just before this one. */
  function redirectIfWritten(to: Route): string | undefined {
    if (to !== current?.to) return
    const { source, provided } = current
    void provided.store.flush()
    leaveMiddleware()
    const { query } = source.read()
    if (!mayRedirect || query === provided.query) return
    redirects.push(query)
    if (redirects.length <= MOST_REDIRECTS) return source.url
    throw new Error(`liveparams: route middleware changes the params of ${to.path} each time that it runs`)
  }

  router.beforeEach(redirectIfWritten)
  router.beforeResolve(to => {
    const written = redirects.at(-1)
    if (written !== undefined && isVueRouter(router)) restoreSpelling(router, to, written)
  })
  router.afterEach((_to, _from, failure) => {
    if (failure?.type !== CANCELLED) endNavigation()
  })
  router.onError(endNavigation)

  return { approach, provide: () => current?.provided }
}
