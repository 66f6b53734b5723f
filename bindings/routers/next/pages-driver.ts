import { startTransition } from 'react'
import type { SourceWriteOptions } from '../../../src/history/source.js'
import { holdTransition } from '../../react/hold-transition.js'
import type { Driver, DriverHost, Navigation } from '../adapter/driver.js'
import { intercept } from '../adapter/intercept.js'
import { trackFlights } from './flights.js'
import { nextWindow, type ChangeOptions, type PagesEntry } from './internals.js'
import { warnOfOldNext } from './old-version.js'
import { pathsFor, spelledAsInAddressBar, type PagesRouter } from './pages-paths.js'
import { placeInAddressBar } from './place.js'

declare const process: { env: { NODE_ENV?: string } }

/** A write of ours that the router is not done with. */
interface OwnChange {
  readonly options: ChangeOptions
  land(): void
}

/** What happened on the page before the driver's code had come. */
export interface Prologue {
  /** The router's last navigation, which may be under way still. */
  navigation?: Promise<unknown>
  hasProvider?: boolean
}

export interface PagesDriver extends Driver {
  leaving(): boolean
  setRendered(route: string | undefined): void
}

const currentEntry = () => (history.state ?? {}) as PagesEntry

/** Tells the router's own answer to Back or Forward from a navigation that the app makes in `beforePopState`. */
const followsTraversal = (as: string, options: ChangeOptions) =>
  window.event?.type === 'popstate' && options._h === 0 && as === currentEntry().as

export function pagesRouterDriver(host: DriverHost, prologue: Prologue): PagesDriver {
  const flights = trackFlights()
  let { navigation: earlyNavigation, hasProvider } = prologue
  let router: PagesRouter | undefined
  let place = placeInAddressBar()
  /** The place of the last history call. Back and Forward leave it before the router has their page. */
  let loaded = place
  /** The address bar is on the next route, and React has yet to show it. Only a provider can tell. */
  let isRendering = false
  let own: OwnChange | undefined
  /** Those of the last navigation that was not ours, by which its history call is known. */
  let foreignOptions: ChangeOptions | undefined
  /** The router's promise for the last write with `revalidate`, until its props are on screen. */
  let load: Promise<unknown> | undefined
  /** Differs for each run of `getServerSideProps`, also after a reload. */
  let propsMark = Math.random()

  /** The router makes its history call when it has the next page's props, and then renders that page in a transition. */
  function arrive(isPush: boolean, isSameAddress: boolean, options: ChangeOptions | undefined) {
    const flight = options === foreignOptions ? flights.current() : undefined
    const traversed = flight ? flight.type === 'traverse' : isSameAddress && place.traversed
    place = placeInAddressBar({ newEntry: isPush && !flights.current(), traversed })
    if (place.route !== loaded.route) isRendering = !!(hasProvider && options)
    loaded = place
    if (options) earlyNavigation = undefined
    if (flight) flights.end()
    if (options === own?.options) own?.land()
    startTransition(host.changed)
  }

  for (const method of ['pushState', 'replaceState'] as const) {
    intercept(history, method, (proceed, [state]) => {
      const before = location.href
      proceed()
      connect()
      arrive(method === 'pushState', location.href === before, (state as PagesEntry | null)?.options)
    })
  }

  window.addEventListener('popstate', () => {
    place = placeInAddressBar({ newEntry: true, traversed: true })
    host.changed()
  })

  /** The router is made after the app's first script has run. */
  function connect() {
    const found = nextWindow<PagesRouter>().router
    if (router || !found) return
    router = found
    if (process.env.NODE_ENV !== 'production') warnOfOldNext(router, ['push', 'replace', 'change', 'onlyAHashChange'])
    // A link to the address that Back is still loading makes no history call.
    router.events.on('beforeHistoryChange', as => {
      const isLink = flights.current()?.type === 'push'
      const isInAddressBar = location.origin + as === location.href
      if (isLink && isInAddressBar && place.route !== loaded.route) arrive(false, true, foreignOptions)
    })
    // Else the router takes a write of the same query for a jump to the fragment, and loads nothing.
    intercept(router, 'onlyAHashChange', proceed => !own && proceed())
    intercept(router, 'change', (proceed, args) => {
      const [method, , as, options] = args
      const isTraversal = followsTraversal(as, options)
      if (isTraversal) args[2] = spelledAsInAddressBar(as)
      // Between two shallow entries the router keeps the props on screen, though they may be another entry's.
      if (isTraversal && (options.liveparamsProps ?? propsMark) !== propsMark) options.shallow = false
      if (!options.shallow) propsMark = options.liveparamsProps ?? Math.random()
      // This holds for a redirect of our write too.
      if (options === own?.options) return proceed()
      own = undefined
      foreignOptions = options
      const type = method === 'pushState' ? 'push' : 'replace'
      const flight = flights.begin(as, isTraversal ? 'traverse' : type, place.route)
      host.departing(flight, flight.type === 'push')
      return proceed().finally(() => {
        if (flights.current() === flight) flights.end()
        if (foreignOptions === options) endRendering()
      })
    })
  }

  /** Back has come during the render. The page that React shows until the router follows needs its own values. */
  function stopOverAtLoaded() {
    const destination = place
    place = loaded
    host.changed()
    place = destination
  }

  function endRendering() {
    if (!isRendering) return
    isRendering = false
    if (place.route !== loaded.route) stopOverAtLoaded()
    host.changed()
  }

  async function trackLoad(done: Promise<unknown>) {
    load = done
    await Promise.allSettled([done])
    if (load !== done) return
    load = undefined
    host.changed()
  }

  function navigate(query: string, { updateMode, revalidate }: SourceWriteOptions): Navigation {
    if (!router) return false
    const options = { shallow: !revalidate, scroll: false, liveparamsProps: revalidate ? Math.random() : propsMark }
    const shown = new Promise<void>(land => {
      own = { options, land }
    })
    const done = router[updateMode](...pathsFor(router, query), options).finally(() => {
      if (own?.options === options) own = undefined
    })
    // The router's promise waits for React's commit, which never comes while an action awaits this write.
    const ended = Promise.race([shown, done])
    if (revalidate) {
      void trackLoad(done)
      holdTransition(ended)
    }
    return ended
  }

  const navigating = () => !!(flights.current() ?? earlyNavigation)

  void Promise.allSettled([earlyNavigation]).then(() => {
    earlyNavigation = undefined
  })
  connect()
  return {
    locate: () => place,
    busy() {
      connect()
      return !router?.isReady || navigating()
    },
    navigating,
    loading: () => !!load,
    leaving: () => isRendering || (place.route !== loaded.route && !!currentEntry().__N),
    setRendered(route) {
      hasProvider = route !== undefined
      endRendering()
    },
    navigate,
  }
}
