import type { Driver, DriverHost } from '../adapter/driver.js'
import { watchHistory } from './internals.js'
import { searchOf, trackPlace } from './location.js'
import type { RouterHistory } from './types.js'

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

  const placeAt = trackPlace(history, basename)
  watchHistory(history, method => {
    // The history's own `action` says `POP` if a script answered the call with a `popstate`.
    if (method !== 'go') placeAt(history.location, method)
    host.changed()
  })

  return {
    locate: () => placeAt(history.location, history.action),
    busy: () => phase === 'starting',
    navigate(query, { updateMode }) {
      // This history reads the address bar each time, so its fragment is never behind.
      const { pathname, hash, state } = history.location
      history[updateMode]({ pathname, search: searchOf(query), hash }, state)
    },
    // A declarative router has no loaders.
    reload() {},
  }
}
