import { untracked } from '@angular/core'
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  type Router,
} from '@angular/router'
import { queryOfLink } from './links.js'

/** One navigation, with the redirects that it leads to. */
export interface Flight {
  readonly url: string
  readonly kind: 'push' | 'replace' | 'traversal'
  /** For a link of ours, the text of its query. */
  readonly query?: string
}

interface FlightListener {
  started(flight: Flight): void
  /** The router skips a navigation to the URL that it has, and never says that it started. */
  ended(outcome: 'arrived' | 'skipped' | 'failed'): void
}

/** Makes the router's events into flights. Returns the function that gives the one under way. */
export function watchFlights(router: Router, listener: FlightListener): () => Flight | undefined {
  let flight: Flight | undefined

  function start(url: string) {
    const navigation = untracked(router.currentNavigation)
    const mode = navigation?.extras.replaceUrl || navigation?.extras.skipLocationChange ? 'replace' : 'push'
    const kind = navigation?.trigger === 'popstate' ? 'traversal' : mode
    flight = { url, kind, query: navigation ? queryOfLink(navigation.initialUrl) : undefined }
    listener.started(flight)
  }

  function end(outcome: 'arrived' | 'skipped' | 'failed') {
    flight = undefined
    listener.ended(outcome)
  }

  // The router cancels one navigation before it starts the next.
  router.events.subscribe(event => {
    if (event instanceof NavigationStart && !flight) start(event.url)
    else if (event instanceof NavigationEnd) end('arrived')
    else if (event instanceof NavigationSkipped) end('skipped')
    else if (event instanceof NavigationError) end('failed')
    else if (event instanceof NavigationCancel && event.code !== NavigationCancellationCode.Redirect) end('failed')
  })
  return () => flight
}
