import { startTransition } from 'react'
import type { SourceWriteOptions } from '../../../src/history/source.js'
import { holdTransition } from '../../react/hold-transition.js'
import type { Driver, DriverHost, Navigation } from '../adapter/driver.js'
import { intercept } from '../adapter/intercept.js'
import { trackFlights } from './flights.js'
import { PAGES_ROUTER_MEMBERS, pathsFor, type ChangeOptions, type PagesRouter } from './pages-router.js'
import { nextWindow, placeInAddressBar, warnOfOldNext } from './window.js'

declare const process: { env: { NODE_ENV?: string } }

/** A write of ours that the router is not done with. */
interface OwnChange {
  readonly options: ChangeOptions
  land(): void
}

const isPagesEntry = () => !!(history.state as { __N?: boolean } | null)?.__N

export function pagesRouterDriver(host: DriverHost): Driver {
  const flights = trackFlights(host)
  let router: PagesRouter | undefined
  let place = placeInAddressBar()
  let loadedRoute = place.route
  let own: OwnChange | undefined
  /** Those of the last navigation that was not ours, by which its history call is known. */
  let foreignOptions: ChangeOptions | undefined
  /** The router's promise for the last write with `revalidate`, until its props are on screen. */
  let load: Promise<unknown> | undefined
  /** Differs for each run of `getServerSideProps`, also after a reload. */
  let propsMark = Math.random()

  // The router makes its history call when it has the next page's props, and then renders that page in a transition.
  for (const method of ['pushState', 'replaceState'] as const) {
    intercept(history, method, (proceed, [state]) => {
      const before = location.href
      proceed()
      connect()
      const { options } = (state ?? {}) as { options?: ChangeOptions }
      const flight = options === foreignOptions ? flights.current() : undefined
      const traversed = flight ? flight.type === 'traverse' : location.href === before && place.traversed
      place = placeInAddressBar({ newEntry: method === 'pushState' && !flights.current(), traversed })
      loadedRoute = place.route
      if (flight) flights.end()
      if (options === own?.options) own?.land()
      startTransition(host.changed)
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
    if (process.env.NODE_ENV !== 'production') warnOfOldNext(router, PAGES_ROUTER_MEMBERS)
    // Else the router takes a write of the same query for a jump to the fragment, and loads nothing.
    intercept(router, 'onlyAHashChange', proceed => !own && proceed())
    intercept(router, 'change', (proceed, args) => {
      const isTraversal = window.event?.type === 'popstate'
      // The router would put back its own spelling of the address, which loses what a list's commas mean.
      if (isTraversal) args[2] = location.pathname + location.search + location.hash
      const [method, , as, options] = args
      // Between two shallow entries the router keeps the props on screen, though they may be another entry's.
      if (isTraversal && (options.liveparamsProps ?? propsMark) !== propsMark) options.shallow = false
      if (!options.shallow) propsMark = options.liveparamsProps ?? Math.random()
      // This holds for a redirect of our write too.
      if (options === own?.options) return proceed()
      own = undefined
      foreignOptions = options
      const type = method === 'pushState' ? 'push' : 'replace'
      const flight = flights.begin(as, isTraversal ? 'traverse' : type, place.route)
      return proceed().finally(() => {
        if (flights.current() === flight) flights.end()
      })
    })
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

  connect()
  return {
    locate: () => place,
    busy() {
      connect()
      return !router?.isReady || !!flights.current()
    },
    navigating: () => !!flights.current(),
    loading: () => !!load,
    leaving: () => place.route !== loadedRoute && isPagesEntry(),
    navigate,
  }
}
