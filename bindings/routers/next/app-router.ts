import type { SourceWriteOptions } from '../../../src/history/source.js'
import { createPacing } from '../adapter/address-bar.js'
import { POLL_INTERVAL } from '../adapter/polling.js'
import { trackPosition } from '../adapter/position.js'
import { appRouterDriver } from './app-driver.js'
import { trackFlights, type TransitionType } from './flights.js'
import { passingEntry, type NextRouter } from './router.js'

/** Ours, and the one with which Next.js echoes it. */
const CALLS_FOR_WRITE = 2

/**
 * A write never waits for a link. React shows no new page while an action is pending, so if an action awaited that write,
 * each would wait for the other. A link to another page drops the write, and one to this page is merged with it.
 */
export function appRouter(tellListeners: () => void): NextRouter {
  const flights = trackFlights()
  const driver = appRouterDriver(flights, changed)
  let sentQuery: string | undefined
  const position = trackPosition(driver, {}, ({ query }) => query === sentQuery)
  const pacing = createPacing(true)

  function changed() {
    // Now, while the driver still knows how the router came here.
    position.read()
    tellListeners()
  }

  function dropPendingWrites() {
    position.startEntry()
    changed()
  }
  // Else a write would land when the page returns from the back-forward cache.
  window.addEventListener('pagehide', dropPendingWrites)

  function transitionStarted(url: string, type: TransitionType) {
    const flight = driver.transitionStarted(url, type)
    if (!flight) return
    // The next entry counts from now, so that writes made on the way are merged into it.
    if (type === 'push' && flight.route === position.read().route) dropPendingWrites()
    else changed()
  }

  function read() {
    const state = position.read()
    const destination = flights.current() ?? driver.locate()
    return destination.route === state.route ? state : { ...state, entry: passingEntry() }
  }

  function wait(urgent: boolean): number {
    if (driver.busy()) return POLL_INTERVAL
    return urgent ? 0 : pacing.wait()
  }

  function write(query: string, options: SourceWriteOptions): boolean {
    if (query === position.read().query && options.revalidate) {
      driver.reload()
      return true
    }
    if (driver.navigate(query, options) === false) return false
    pacing.spend(CALLS_FOR_WRITE)
    sentQuery = query
    position.read()
    sentQuery = undefined
    return true
  }

  return {
    read,
    href: query => position.place().href(query),
    write,
    wait,
    navigating: () => !!flights.current(),
    loading: driver.loading,
    // Next.js may hear of Back, and render, before the driver's own listener has run.
    isReturning: () => flights.current()?.type === 'traverse' || position.isLeaving(),
    transitionStarted,
  }
}
