import type { SourceWriteOptions } from '../../../src/history/source.js'
import { isInTransition } from '../../react/in-transition.js'
import type { Driver, DriverHost, Navigation } from '../adapter/driver.js'
import { intercept } from '../adapter/intercept.js'
import { changesBetween, withChanges } from '../adapter/queries.js'
import { changeUrl, isNextEntry, isStaleEntry, nextFollowsHistory } from './app-history.js'
import { trackFlights, type TransitionType } from './flights.js'
import { nextWindow, placeInAddressBar, warnOfOldNext } from './window.js'

declare const process: { env: { NODE_ENV?: string; __NEXT_ROUTER_BASEPATH?: string } }

interface AppRouter {
  replace(href: string, options: { scroll: boolean }): void
  refresh(): void
}

export interface NextDriver extends Driver {
  transitionStarted?(url: string, type: TransitionType): void
}

/** Writes that the URL shows and React has yet to commit. Next echoes the URL in a history call when it does. */
interface Uncommitted {
  /** The oldest first. */
  readonly hrefs: readonly string[]
  /** The commit waits for the server. */
  readonly loading: boolean
}

const ALL_COMMITTED: Uncommitted = { hrefs: [], loading: false }

const appRouter = () => nextWindow<AppRouter>().router

/**
 * A write changes the URL itself, and then asks for the server's part if it must. `router.push` would change the URL
 * only with React's commit, which never comes while an action awaits that write.
 */
export function appRouterDriver(host: DriverHost): NextDriver {
  const flights = trackFlights(host)
  let place = placeInAddressBar()
  let committedRoute = place.route
  let uncommitted = ALL_COMMITTED
  let start: 'no router' | 'hydrating' | 'following' = 'no router'
  let transitionHook: 'unknown' | 'present' | 'missing' = 'unknown'

  // Next calls from `useInsertionEffect`, where React allows no updates.
  const tellLater = () => void Promise.resolve().then(host.changed)

  for (const method of ['pushState', 'replaceState'] as const) {
    intercept(history, method, (proceed, args) => {
      const href = new URL(args[2] ?? location.href, location.href).href
      const isEcho = method === 'replaceState' && uncommitted.hrefs.includes(href) && flights.current()?.href !== href
      // The echo of an earlier write must not undo a later one.
      if (isEcho) args[2] = undefined
      const before = location.href
      proceed()
      if (isEcho) onEcho(href)
      else onMove(method === 'pushState', location.href !== before)
    })
  }

  window.addEventListener('popstate', () => {
    place = placeInAddressBar({ newEntry: true, traversed: true })
    uncommitted = ALL_COMMITTED
    host.changed()
  })

  function onEcho(href: string) {
    const { hrefs, loading } = uncommitted
    const later = hrefs.slice(hrefs.lastIndexOf(href) + 1)
    uncommitted = later.length ? { hrefs: later, loading } : ALL_COMMITTED
    if (loading) tellLater()
  }

  /** Next makes a history call each time that it commits a state, so that call ends the navigation in flight. */
  function onMove(pushed: boolean, urlChanged: boolean) {
    const flight = flights.current()
    const traversed = flight ? flight.type === 'traverse' : !urlChanged && place.traversed
    place = placeInAddressBar({ newEntry: pushed && !flight, traversed })
    if (process.env.NODE_ENV !== 'production' && transitionHook === 'unknown' && place.route !== committedRoute) {
      transitionHook = 'missing'
      console.warn(
        'liveparams: a write may cancel a navigation, since Next.js does not say when one begins. Add this line to ' +
          "instrumentation-client.ts: export { onRouterTransitionStart } from 'liveparams/next'",
      )
    }
    committedRoute = place.route
    uncommitted = ALL_COMMITTED
    flights.end()
    // This entry was left before the server had answered.
    if (traversed && !urlChanged && isStaleEntry()) void Promise.resolve().then(reload)
    tellLater()
  }

  function transitionStarted(url: string, type: TransitionType) {
    transitionHook = 'present'
    const isOwn = uncommitted.loading && type === 'replace' && url === uncommitted.hrefs.at(-1)
    if (isOwn) return
    uncommitted = { ...uncommitted, loading: false }
    const basePath = type !== 'traverse' && url.startsWith('/') ? (process.env.__NEXT_ROUTER_BASEPATH ?? '') : ''
    flights.begin(basePath + url, type, place.route)
  }

  function isHydrating(): boolean {
    const router = appRouter()
    if (start === 'no router' && router) {
      start = 'hydrating'
      if (process.env.NODE_ENV !== 'production') warnOfOldNext(router, ['replace', 'refresh'])
    }
    if (start === 'hydrating' && nextFollowsHistory()) start = 'following'
    return start === 'hydrating'
  }

  function write(query: string, { updateMode, revalidate }: SourceWriteOptions): Navigation {
    const earlier = uncommitted
    // Next gives up a load when the URL changes, so each write that follows must ask again.
    const loading = !!revalidate || earlier.loading
    uncommitted = ALL_COMMITTED
    if (!changeUrl(place.href(query), updateMode, loading)) {
      uncommitted = earlier
      return false
    }
    uncommitted = { hrefs: [...earlier.hrefs, location.href], loading: loading && !!appRouter() }
    if (loading) appRouter()?.replace(location.href, { scroll: false })
  }

  function navigate(query: string, options: SourceWriteOptions): Navigation {
    const flight = flights.current()
    if (!flight) return write(query, options)
    // The page is being left, so the write is dropped.
    if (flight.route !== place.route) return
    return write(withChanges(flight.query, changesBetween(place.query, query)), {
      updateMode: flight.type === 'push' ? 'push' : options.updateMode,
      revalidate: options.revalidate || flight.type !== 'traverse',
    })
  }

  function reload() {
    const router = appRouter()
    if (!router || flights.current()) return
    uncommitted = { hrefs: [...uncommitted.hrefs, location.href], loading: true }
    // Next 15 would take `replace` for a jump to the fragment. Next 16 would keep what `refresh` brings as the data
    // of the query that it loaded last, and show it on Back.
    if (location.hash && nextWindow().version?.startsWith('15.')) router.refresh()
    else router.replace(location.href, { scroll: false })
  }

  return {
    transitionStarted,
    locate: () => place,
    // A write from a transition cannot wait for a navigation: if it is awaited, the navigation waits for it.
    busy: () => isHydrating() || (!!flights.current() && !isInTransition()),
    navigating: () => !!flights.current(),
    loading: () => uncommitted.loading,
    leaving: () => place.route !== committedRoute && isNextEntry(),
    navigate,
    reload,
    callsFor: () => 2,
  }
}
