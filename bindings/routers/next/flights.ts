import type { DriverHost, Target } from '../adapter/driver.js'

export type TransitionType = 'push' | 'replace' | 'traverse'

/** A navigation that someone else began, and that a write would cancel. */
export interface Flight extends Target {
  readonly href: string
  readonly type: TransitionType
}

export interface Flights {
  current(): Flight | undefined
  /** Takes the place of the current one. `from` is the route that the router is on. */
  begin(url: string, type: TransitionType, from: string): Flight
  end(): void
}

/** Some navigations never arrive, such as one that ends in a download. */
const FLIGHT_PATIENCE = 30_000

const withoutLastSlash = (path: string) => path.replace(/\/$/, '')

export function trackFlights(host: DriverHost): Flights {
  let flight: Flight | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function end() {
    clearTimeout(timer)
    flight = undefined
  }

  function begin(url: string, type: TransitionType, from: string): Flight {
    const { href, pathname, search } = new URL(url, location.href)
    const route = withoutLastSlash(pathname) === withoutLastSlash(from) ? from : pathname
    const begun = { href, type, route, query: search.slice(1) }
    end()
    flight = begun
    timer = setTimeout(end, FLIGHT_PATIENCE)
    host.departing(begun, type === 'push')
    return begun
  }

  return { current: () => flight, begin, end }
}
