import { useRoute, type NuxtApp } from '#app'
import { searchSource, type Source } from '../../../src/index.js'
import { POLL_INTERVAL } from '../adapter/polling.js'
import { restoreSpelling } from '../vue-router/spelling.js'
import { vueRouterSource } from '../vue-router/index.js'
import { changeRoute, hidesQuery, isVueRouter, onceStarted } from './internals.js'
import type { NuxtRouter } from './router.js'

/** Nuxt's imitation of a router does not watch the address bar, so `useRoute` is told of each write. */
function sourceWithoutPages(router: NuxtRouter): Source {
  const source = searchSource()
  const route = useRoute()
  source.subscribe(() => changeRoute(route, router.resolve(route.path + location.search + location.hash)))
  return source
}

/**
 * As it starts, Nuxt goes to the first URL once more, which would undo a write. On a prerendered page it also takes the
 * query out of that URL until the page is hydrated. So for that time writes wait, and reads get the first query.
 */
function afterStart(source: Source, nuxtApp: NuxtApp, router: NuxtRouter): Source {
  const first = source.read()
  let stage: 'starting' | 'hiding the query' | 'running' = hidesQuery(nuxtApp) ? 'hiding the query' : 'starting'
  const listeners = new Set<() => void>()

  onceStarted(nuxtApp, () => {
    stage = 'running'
    listeners.forEach(listener => listener())
  })
  router.beforeResolve(to => {
    if (stage === 'hiding the query' && isVueRouter(router)) restoreSpelling(router, to, first.query)
  })

  return {
    ...source,
    read() {
      const state = source.read()
      return stage === 'hiding the query' && state.route === first.route ? first : state
    },
    subscribe(listener) {
      const stop = source.subscribe(listener)
      listeners.add(listener)
      return () => {
        listeners.delete(listener)
        stop()
      }
    },
    wait: urgent => (stage === 'running' ? (source.wait?.(urgent) ?? 0) : POLL_INTERVAL),
  }
}

export function browserSource(nuxtApp: NuxtApp, router: NuxtRouter): Source {
  const source = isVueRouter(router) ? vueRouterSource(router) : sourceWithoutPages(router)
  return afterStart(source, nuxtApp, router)
}
