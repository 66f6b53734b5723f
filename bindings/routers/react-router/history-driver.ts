import type { Driver, DriverHost } from '../adapter/driver.js'
import { intercept } from '../adapter/intercept.js'
import { searchOf, targetOf, type Location } from './location.js'

/** The history object inside `BrowserRouter`, `HashRouter` and `MemoryRouter`. */
export interface RouterHistory {
  readonly location: Location
  readonly action: string
  createHref(to: Partial<Location>): string
  push(to: Partial<Location>, state: unknown): void
  replace(to: Partial<Location>, state: unknown): void
  go(distance: number): void
}

/** The provider tells of the browser's Back and Forward, since this history takes only one listener. */
export function historyDriver(history: RouterHistory, basename: string, host: DriverHost): Driver {
  if (!history.location) {
    throw new Error('ReactRouterParams needs a data router, BrowserRouter, HashRouter or MemoryRouter above it')
  }
  // The router starts to listen in a layout effect that runs after the provider's.
  let phase: 'starting' | 'listening' = 'starting'
  void Promise.resolve().then(() => {
    phase = 'listening'
  })

  for (const method of ['push', 'replace', 'go'] as const) {
    intercept(history, method, proceed => {
      proceed()
      host.changed()
    })
  }

  function pathWith(query: string, { pathname, hash } = history.location) {
    return { pathname, search: searchOf(query), hash }
  }

  // The history reads the address bar each time, so a change of spelling there must not count as a navigation.
  const idOf = ({ key, pathname, search, hash }: Location) => [key, pathname, new URLSearchParams(search), hash].join()

  return {
    locate() {
      const { location, action } = history
      return {
        ...targetOf(location, basename),
        id: idOf(location),
        newEntry: action !== 'REPLACE',
        traversed: action === 'POP',
        href: query => history.createHref(pathWith(query, location)),
      }
    },
    busy: () => phase === 'starting',
    navigate: (query, { updateMode }) => history[updateMode](pathWith(query), history.location.state),
    // A declarative router has no loaders.
    reload() {},
  }
}
