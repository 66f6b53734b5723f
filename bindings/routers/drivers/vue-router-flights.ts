import { searchPart } from '../../../src/query/address.js'
import type { DriverHost } from '../common/driver.js'
import { intercept } from '../common/intercept.js'
import type { VueRouter } from './vue-router-types.js'

const CANCELLED = 8
/** The most that the browser is given to undo a Back that a guard refused. */
const UNDO_PATIENCE = 1000

/** Only the start location has no `href`. */
export const hasStarted = (router: VueRouter): boolean => !!router.currentRoute.value.href

/** Says whether a navigation is in flight. Guards would tell too late: a microtask on, and after all the earlier guards. */
export function watchFlights(router: VueRouter, host: DriverHost) {
  const { history } = router.options
  const flights = { current: undefined as Promise<unknown> | 'traversal' | undefined, undoUntil: 0 }

  function track(navigation: Promise<unknown>) {
    const land = () => flights.current === navigation && (flights.current = undefined)
    flights.current = navigation
    navigation.then(land, land)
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

  let stopHearingErrors: (() => void) | undefined
  function endTraversal() {
    stopHearingErrors?.()
    stopHearingErrors = undefined
    if (flights.current === 'traversal') flights.current = undefined
    flights.undoUntil = performance.now() + UNDO_PATIENCE
  }
  history.listen(to => {
    if (router.listening === false) return
    flights.current = 'traversal'
    // A router that has an error handler logs no errors itself, so this one is brief and logs for it.
    stopHearingErrors ??= router.onError(error => (endTraversal(), console.error(error)))
    host.departing(searchPart(to), true)
  })
  router.afterEach((_to, _from, failure) => {
    if (stopHearingErrors && failure?.type !== CANCELLED) endTraversal()
    host.changed()
  })
  return flights
}
