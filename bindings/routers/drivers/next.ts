import { searchPart } from '../../../src/query/address.js'
import type { Driver, DriverHost, Place } from '../common/driver.js'
import { intercept } from '../common/intercept.js'

declare const process: { env: { NODE_ENV?: string; __NEXT_ROUTER_BASEPATH?: string } }

type AppRouter = Record<'push' | 'replace', (href: string, options: { scroll: boolean }) => void>

export type TransitionType = 'push' | 'replace' | 'traverse'

export interface NextDriver extends Driver {
  transitionStarted(url: string, type: TransitionType): void
}

/** Some navigations never commit, such as one that ends in a download. */
const FLIGHT_PATIENCE = 30_000

const appRouter = () => (window as { next?: { router?: AppRouter } }).next?.router
const isNextEntry = () => !!(history.state as { __NA?: boolean } | null)?.__NA
const withoutLastSlash = (path: string) => path.replace(/\/$/, '')

/**
 * Next patches the history in an effect that runs after the page's own, and misses any call before that. Its patch looks
 * for a mark in the state. The browser's method refuses a function as state, so this asks without changing anything.
 */
function nextFollowsHistory(): boolean {
  let asked = false
  const probe = Object.defineProperty(() => {}, '__NA', { get: () => (asked = true) })
  try {
    history.replaceState(probe, '')
  } catch {
    // As intended.
  }
  return asked
}

function currentPlace(arrival?: Pick<Place, 'newEntry' | 'traversed'>): Place {
  const { query, route, withQuery } = searchPart(location.pathname + location.search + location.hash)
  return { ...arrival, id: {}, route, query, href: withQuery }
}

export function nextDriver(host: DriverHost): NextDriver {
  let place = currentPlace()
  let committedRoute = place.route
  let flight: { href: string; type: TransitionType; end(): void } | undefined
  let landing: Promise<void> | undefined
  let echoDue = false
  let following = false
  let mayWarn = true

  // Next makes a history call each time that it commits a state, so that call ends the navigation in flight.
  for (const method of ['pushState', 'replaceState'] as const) {
    intercept(history, method, proceed => {
      const before = location.href
      proceed()
      // After a write of ours it repeats the URL, which says nothing about a navigation that has begun since.
      const isEcho = echoDue && location.href === before && flight?.href !== before
      echoDue = false
      if (isEcho) return
      place = currentPlace({ newEntry: method === 'pushState' && !flight, traversed: flight?.type === 'traverse' })
      if (process.env.NODE_ENV !== 'production' && mayWarn && place.route !== committedRoute) {
        mayWarn = false
        console.warn(
          'liveparams: a write may cancel a navigation, since Next.js does not say when one begins. Add this line to ' +
            "instrumentation-client.ts: export { onRouterTransitionStart } from 'liveparams/next'",
        )
      }
      committedRoute = place.route
      flight?.end()
      // Next calls from `useInsertionEffect`, where React allows no updates.
      void Promise.resolve().then(host.changed)
    })
  }
  window.addEventListener('popstate', () => {
    place = currentPlace({ newEntry: true, traversed: true })
    echoDue = false
    host.changed()
  })

  function transitionStarted(url: string, type: TransitionType) {
    const basePath = type !== 'traverse' && url.startsWith('/') ? (process.env.__NEXT_ROUTER_BASEPATH ?? '') : ''
    const { href, pathname, search } = new URL(basePath + url, location.href)
    mayWarn = false
    flight?.end()
    landing = new Promise(resolve => {
      const timer = setTimeout(end, FLIGHT_PATIENCE)
      function end() {
        clearTimeout(timer)
        flight = undefined
        resolve()
      }
      flight = { href, type, end }
    })
    const route = withoutLastSlash(pathname) === withoutLastSlash(place.route) ? place.route : pathname
    host.departing({ route, query: search.slice(1) }, type === 'push')
  }

  return {
    transitionStarted,
    locate: () => place,
    busy: () => !!flight || (!!appRouter() && !(following ||= nextFollowsHistory())),
    leaving: () => place.route !== committedRoute && isNextEntry(),
    navigate(query, { updateMode, revalidate }) {
      const url = location.origin + place.href(query)
      const router = appRouter()
      if (revalidate && router) {
        router[updateMode](url, { scroll: false })
        if (!flight) announceOwn(url, updateMode)
        return landing
      }
      const before = location.href
      try {
        // Next follows a call only if the state lacks its mark, which it then adds.
        history[`${updateMode}State`]({ ...(history.state as object), __NA: undefined }, '', url)
      } catch {
        // Past their ration Firefox and Safari throw, and Chromium says nothing. The URL tells in both cases.
      }
      echoDue = true
      if (location.href === before) return false
    },
    callsFor: () => 2,
  }

  /** For an app that lacks `onRouterTransitionStart`, and is still to be told so. */
  function announceOwn(url: string, type: TransitionType) {
    const mightWarn = mayWarn
    transitionStarted(url, type)
    mayWarn = mightWarn
  }
}
