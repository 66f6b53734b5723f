import type { SourceWriteOptions } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'
import type { Driver, Navigation } from '../adapter/driver.js'
import { intercept } from '../adapter/intercept.js'
import { changesBetween, withChanges } from '../adapter/queries.js'
import type { Flight, Flights, TransitionType } from './flights.js'
import { isAppRouterEntry, nextFollowsHistory, nextWindow, unmarkedState, withBasePath } from './internals.js'
import { warnOfOldNext } from './old-version.js'
import { placeInAddressBar } from './place.js'

declare const process: { env: { NODE_ENV?: string } }

interface AppRouter {
  replace(href: string, options: { scroll: boolean }): void
  refresh(): void
}

export interface AppDriver extends Driver {
  reload(): void
  /** Gives the flight that this begins, unless the navigation is our own. */
  transitionStarted(url: string, type: TransitionType): Flight | undefined
}

/** Writes that the URL shows and React has yet to commit. Next echoes the URL in a history call when it does. */
interface Uncommitted {
  /** The oldest first. */
  readonly hrefs: readonly string[]
  /** The commit waits for the server. */
  readonly loading: boolean
}

/** How long a write lets a move on its own page go first. Enough for one that needs no server, such as to a fragment. */
const HEAD_START = 150

const ALL_COMMITTED: Uncommitted = { hrefs: [], loading: false }

const appRouter = () => nextWindow<AppRouter>().router

/** Our mark on an entry that has the last one's server components. Next.js drops it when it brings the entry's own. */
const STALE = { liveparamsStale: true }

const isStaleEntry = () => !!(history.state as Partial<typeof STALE> | null)?.liveparamsStale

/**
 * A write changes the URL itself, and then asks for the server's part if it must. `router.push` would change the URL
 * only with React's commit, which never comes while an action awaits that write.
 */
export function appRouterDriver(flights: Flights, changed: () => void): AppDriver {
  let place = placeInAddressBar()
  let committedRoute = place.route
  let uncommitted = ALL_COMMITTED
  let start: 'no router' | 'hydrating' | 'following' = 'no router'
  let transitionHook: 'unknown' | 'present' | 'missing' = 'unknown'

  // Next calls from `useInsertionEffect`, where React allows no updates.
  const tellLater = () => void Promise.resolve().then(changed)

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
    changed()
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
    return flights.begin(url.startsWith('/') ? withBasePath(url) : url, type, place.route)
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

  function write(query: string, { updateMode, revalidate }: SourceWriteOptions, hash = location.hash): Navigation {
    const before = location.href
    const href = searchPart(location.pathname + hash).withQuery(query)
    const earlier = uncommitted
    // Next gives up a load when the URL changes, so each write that follows must ask again.
    const loading = !!revalidate || earlier.loading
    uncommitted = ALL_COMMITTED
    try {
      history[`${updateMode}State`]({ ...unmarkedState(), ...(loading && STALE) }, '', href)
    } catch {
      // Past their ration Firefox and Safari throw, and Chromium says nothing. The URL tells in both cases.
    }
    if (location.href === before) {
      uncommitted = earlier
      return false
    }
    uncommitted = { hrefs: [...earlier.hrefs, location.href], loading: loading && !!appRouter() }
    if (loading) appRouter()?.replace(location.href, { scroll: false })
  }

  /** A write during a move on this page takes the place of that move, and so does its work too. */
  function navigate(query: string, options: SourceWriteOptions): Navigation {
    const flight = flights.current()
    if (!flight) return write(query, options)
    const merged = withChanges(flight.query, changesBetween(place.query, query))
    const updateMode = flight.type === 'push' ? 'push' : options.updateMode
    const revalidate = options.revalidate || flight.type !== 'traverse' || isStaleEntry()
    return write(merged, { updateMode, revalidate }, new URL(flight.href).hash)
  }

  function reload() {
    const router = appRouter()
    if (!router || flights.current()) return
    uncommitted = { hrefs: [...uncommitted.hrefs, location.href], loading: true }
    // Next 15 would take `replace` for a jump to the fragment. Next 16 would keep what `refresh` brings as the data
    // of the query that it loaded last, and show it on Back.
    if (location.hash && nextWindow().version?.startsWith('15.')) router.refresh()
    else router.replace(location.href, { scroll: false })
    tellLater()
  }

  return {
    locate: () => place,
    leaving: () => place.route !== committedRoute && isAppRouterEntry(),
    loading: () => uncommitted.loading,
    transitionStarted,
    busy: () => isHydrating() || flights.age() < HEAD_START,
    navigate,
    reload,
  }
}
