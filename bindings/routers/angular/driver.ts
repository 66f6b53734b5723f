import type { Location } from '@angular/common'
import type { Router } from '@angular/router'
import { searchPart } from '../../../src/query/address.js'
import type { Driver, DriverHost, Place } from '../adapter/driver.js'
import { changesBetween, withChanges } from '../adapter/queries.js'
import { watchFlights, type Flight } from './flights.js'
import { checkRouter, forceResolvers, keepFocus, stateOfApp } from './internals.js'
import { urlOf } from './links.js'
import { reserialize, respell, spellAddresses } from './spelling.js'

/** Until the app's startup is over, its router may be about to make the first navigation. */
export interface Startup {
  phase: 'initializing' | 'over'
}

/** A place is known by its URL. `address` is what the address bar showed when the router came there. */
type AngularPlace = Place & { id: string; address: string }

/** The most that the router is given to follow a Back, and the browser to undo one that a guard refused. */
const CATCH_UP_PATIENCE = 1000

export function angularDriver(router: Router, location: Location, startup: Startup, host: DriverHost): Driver {
  checkRouter(router)

  const queryInAddressBar = () => searchPart(location.path(true)).query
  /** Differs as soon as a navigation has reached the address bar, which is before the next page is made. */
  let routerState = router.routerState
  let place = placeAt(reserialize(router, urlOf(router, location)))
  let write: { query: string; cleanUps: (() => void)[] } | undefined
  let lastKind: Flight['kind'] | undefined
  let catchUpUntil = 0

  function placeAt(routerUrl: string, arrival?: Pick<Place, 'traversed' | 'newEntry'>): AngularPlace {
    const url = respell(router, routerUrl, [queryInAddressBar()]) ?? routerUrl
    const { route, query, withQuery } = searchPart(url)
    const href = (next: string) => location.prepareExternalUrl(withQuery(next))
    return { ...arrival, id: url, address: location.path(true), route, query, href, spelled: true }
  }

  function locate(): AngularPlace {
    if (router.routerState === routerState) return place
    routerState = router.routerState
    place = placeAt(router.url, { traversed: lastKind === 'traversal' })
    return place
  }

  const flight = watchFlights(router, {
    started({ url, kind }) {
      lastKind = kind
      if (!write) host.departing(searchPart(url), kind !== 'replace' && router.navigated)
    },
    ended(outcome) {
      locate()
      // Back between two spellings of one URL.
      if (outcome === 'skipped') place = placeAt(router.url, { traversed: true, newEntry: true })
      catchUpUntil = outcome === 'failed' ? performance.now() + CATCH_UP_PATIENCE : 0
      write?.cleanUps.forEach(cleanUp => cleanUp())
      write = undefined
      host.changed()
    },
  })

  // The router starts on a Back only in a later task.
  location.subscribe(() => {
    catchUpUntil = performance.now() + CATCH_UP_PATIENCE
  })
  const isCatchingUp = () => performance.now() < catchUpUntil && reserialize(router, location.path(true)) !== router.url
  const isStarting = () => !router.navigated && startup.phase === 'initializing'

  spellAddresses(router, location, () => {
    const shown = place.query
    return { shown, all: [write?.query ?? flight()?.query ?? queryInAddressBar(), shown] }
  })

  /** Where a write leads. It keeps what a script has since put in the address behind the router's back, as maps do. */
  function urlFor(query: string): string {
    const { id, route, address, query: shown } = locate()
    const now = searchPart(location.path(true))
    if (address === location.path(true) || now.route !== route) return searchPart(id).withQuery(query)
    const withTheirs = withChanges(shown, changesBetween(searchPart(address).query, now.query))
    return now.withQuery(withChanges(withTheirs, changesBetween(shown, query)))
  }

  return {
    locate,
    busy: () => isStarting() || !!flight() || isCatchingUp(),
    navigate(query, { updateMode, revalidate }) {
      const url = urlFor(query)
      write = { query: searchPart(url).query, cleanUps: [keepFocus()] }
      if (revalidate) write.cleanUps.push(forceResolvers(router))
      return router.navigateByUrl(url, {
        replaceUrl: updateMode === 'replace',
        state: stateOfApp(location),
        scroll: 'manual',
        // To the router a write may change nothing.
        onSameUrlNavigation: 'reload',
      })
    },
  }
}
