import { searchPart } from '../../../src/query/address.js'
import type { DriverHost } from '../adapter/driver.js'
import { singleSpaCall } from '../adapter/single-spa.js'
import { hasStarted, watchCalls } from './internals.js'
import type { VueRouter } from './types.js'

/** `NavigationFailureType.cancelled`. The adapter imports nothing from the router, which a Nuxt app may lack. */
const CANCELLED = 8
/** The most that the browser is given to undo a Back that a guard refused. */
const UNDO_PATIENCE = 1000

type Flight =
  | { kind: 'none' }
  /** A push or a replace is in its guards, or the router is yet to end its first navigation. */
  | { kind: 'navigation' }
  /** Back or Forward is in its guards. */
  | { kind: 'traversal'; stopHearingErrors(): void }
  /** The guards have answered Back or Forward. If they refused it, the browser is on its way back. */
  | { kind: 'undo'; until: number }

/** What the router is in the middle of. */
export interface Flights {
  inGuards(): boolean
  isTraversing(): boolean
  mayBeUndoing(): boolean
}

/** Follows navigations from their first moment. */
export function watchFlights(router: VueRouter, host: DriverHost): Flights {
  let flight: Flight = { kind: 'none' }

  function enter(next: Flight) {
    if (flight.kind === 'traversal') flight.stopHearingErrors()
    flight = next
  }

  /** Gives a promise that fails as the navigation does, so that an error which the app leaves unhandled stays so. */
  function track(navigation: Promise<unknown>): Promise<unknown> {
    const mine: Flight = { kind: 'navigation' }
    enter(mine)
    return navigation.finally(() => {
      if (flight === mine) enter({ kind: 'none' })
    })
  }

  function endTraversal() {
    if (flight.kind === 'traversal') enter({ kind: 'undo', until: performance.now() + UNDO_PATIENCE })
  }

  if (!hasStarted(router)) void track(router.isReady().catch(() => {}))

  watchCalls(router, (navigation, to, replaces) => {
    const tracked = track(navigation)
    // The first navigation always replaces.
    host.departing(searchPart(to), !replaces && hasStarted(router))
    return tracked
  })

  router.options.history.listen((to, from, { delta }) => {
    // single-spa fires a `popstate` of its own after each history call, at once or a little later.
    const isEcho = singleSpaCall() || (to === from && !delta)
    if (router.listening === false || isEcho) return
    // A router that has an error handler logs no errors itself, so this one is brief and logs for it.
    const stopHearingErrors = router.onError(error => {
      endTraversal()
      console.error(error)
    })
    enter({ kind: 'traversal', stopHearingErrors })
    host.departing(searchPart(to), true)
  })

  router.afterEach((_to, _from, failure) => {
    if (failure?.type !== CANCELLED) endTraversal()
    host.changed()
  })

  return {
    inGuards: () => flight.kind === 'navigation' || flight.kind === 'traversal',
    isTraversing: () => flight.kind === 'traversal',
    mayBeUndoing: () => flight.kind === 'undo' && performance.now() < flight.until,
  }
}
