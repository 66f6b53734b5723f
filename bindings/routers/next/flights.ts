import { searchPart } from '../../../src/query/address.js'
import type { Target } from '../adapter/driver.js'
import { isSamePath } from './place.js'

export type TransitionType = 'push' | 'replace' | 'traverse'

/** A navigation that someone else began, and that a write would cancel. */
export interface Flight extends Target {
  readonly href: string
  readonly type: TransitionType
}

export interface Flights {
  current(): Flight | undefined
  /** Milliseconds since the current one began. Infinite if there is none. */
  age(): number
  /** Takes the place of the current one. `from` is the route that the router is on. */
  begin(url: string, type: TransitionType, from: string): Flight
  end(): void
}

/** For a navigation that never arrives, where the browser gives no sign of that. */
const FLIGHT_PATIENCE = 30_000

export function trackFlights(): Flights {
  let flight: Flight | undefined
  let startedAt = 0

  function end() {
    flight = undefined
    window.removeEventListener('beforeunload', end)
  }

  function begin(url: string, type: TransitionType, from: string): Flight {
    const { href } = new URL(url, location.href)
    const { route, query } = searchPart(href.replace(location.origin, ''))
    flight = { href, type, query, route: isSamePath(route, from) ? from : route }
    startedAt = performance.now()
    // Next.js has handed it to the browser. If it ends in a download, the page stays.
    window.addEventListener('beforeunload', end)
    return flight
  }

  const age = () => (flight ? performance.now() - startedAt : Infinity)
  return { current: () => (age() < FLIGHT_PATIENCE ? flight : undefined), age, begin, end }
}
