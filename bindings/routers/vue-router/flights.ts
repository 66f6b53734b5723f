import { searchPart } from '../../../src/query/address.js'
import type { DriverHost } from '../adapter/driver.js'
import { intercept } from '../adapter/intercept.js'
import type { VueRouter } from './types.js'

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

/** Only the start location has no `href`. */
export const hasStarted = (router: VueRouter): boolean => !!router.currentRoute.value.href

/** Follows navigations from their first moment. Guards would tell too late: a microtask on, and after earlier guards. */
export function watchFlights(router: VueRouter, host: DriverHost): Flights {
  let flight: Flight = { kind: 'none' }

  function enter(next: Flight) {
    if (flight.kind === 'traversal') flight.stopHearingErrors()
    flight = next
  }

  function track(navigation: Promise<unknown>) {
    const mine: Flight = { kind: 'navigation' }
    function land() {
      if (flight === mine) enter({ kind: 'none' })
    }
    enter(mine)
    navigation.then(land, land)
  }

  function endTraversal() {
    if (flight.kind === 'traversal') enter({ kind: 'undo', until: performance.now() + UNDO_PATIENCE })
  }

  if (!hasStarted(router)) track(router.isReady())

  for (const method of ['push', 'replace'] as const) {
    intercept(router, method, (proceed, [to]) => {
      const target = searchPart(router.resolve(to).fullPath)
      const navigation = proceed()
      track(navigation)
      // The first navigation always replaces. A string has a `replace` too, but it is a method.
      const replaces = method === 'replace' || !hasStarted(router) || (to as { replace?: unknown }).replace === true
      host.departing(target, !replaces)
      return navigation
    })
  }

  router.options.history.listen(to => {
    if (router.listening === false) return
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
