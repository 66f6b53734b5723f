import { noteAdapter } from '../../../src/history/router-warning.js'
import type { Source, SourceOptions } from '../../../src/history/source.js'
import { createPacing, fragmentInAddressBar, withFragment } from './address-bar.js'
import type { Driver, DriverHost, Target } from './driver.js'
import { POLL_INTERVAL } from './polling.js'
import { trackPosition, type Screen } from './position.js'
import { createWriter, type OwnNavigation } from './writer.js'

/** One router's sources, which share all their state. */
export interface Adapter {
  source(options?: SourceOptions): Source
  /** Keeps the source on the route that React has on screen. */
  setRendered(route: string | undefined): void
  /** Lets the source follow a redirect at once, while the first effects of that route run. */
  setMounting(mounting: boolean): void
  /** Whether Back or Forward has gone to a route that the source has yet to follow. */
  isReturning(): boolean
  /** Tells of a move that the driver cannot hear. */
  changed(): void
}

function createAdapter(connect: (host: DriverHost) => Driver): Adapter {
  const listeners = new Set<() => void>()
  const screen: Screen = {}
  let own: OwnNavigation | undefined
  const isOwn = ({ route, query }: Target) => route === own?.route && query === own.query
  const driver = connect({ departing, changed })
  const position = trackPosition(driver, screen, isOwn)
  const pacing = createPacing(!!driver.callsFor)
  let openNotifications = 0

  function changed() {
    // Now, while the driver still knows how the router came here.
    position.read()
    openNotifications++
    try {
      listeners.forEach(listener => listener())
    } finally {
      openNotifications--
    }
  }

  function departing(target: Target, newEntry: boolean) {
    if (isOwn(target)) return
    own?.interrupt?.()
    if (!newEntry || target.route !== position.read().route) return
    // The next entry counts from now, so that writes made on the way are merged into it.
    dropPendingWrites()
  }

  function dropPendingWrites() {
    position.startEntry()
    changed()
  }

  function subscribe(listener: () => void) {
    // Else a write would land when the page returns from the back-forward cache.
    globalThis.addEventListener?.('pagehide', dropPendingWrites)
    listeners.add(listener)
    return () => {
      listeners.delete(listener)
      if (!listeners.size) globalThis.removeEventListener?.('pagehide', dropPendingWrites)
    }
  }

  // A subscriber's write waits too, since routers do not expect a navigation from inside their own events.
  const busy = () => openNotifications > 0 || !!own || driver.busy() || position.isLeaving()
  const navigating = () => !!own || (driver.navigating?.() ?? driver.busy())

  function setOwn(navigation?: OwnNavigation) {
    own = navigation
  }

  function href(query: string): string {
    const place = position.place()
    return withFragment(place.href(query), fragmentInAddressBar(place, position.read().query))
  }

  const sourceWith = (pace: boolean): Source => ({
    read: position.read,
    href,
    write: createWriter(driver, position, pacing, { setOwn, busy, navigating, changed }),
    subscribe,
    wait(urgent) {
      if (busy()) return POLL_INTERVAL
      return pace && !urgent ? pacing.wait() : 0
    },
    navigating,
    loading: () => !!(own?.revalidate || driver.loading?.()),
  })
  const paced = sourceWith(true)
  const unpaced = sourceWith(false)

  noteAdapter()
  return {
    source: ({ pace = true } = {}) => (pace ? paced : unpaced),
    changed,
    isReturning: () => position.isLeaving() && !!driver.locate().traversed,
    setRendered(route) {
      screen.route = route
      if (route !== undefined) changed()
    },
    setMounting(mounting) {
      screen.mountingAt = mounting ? driver.locate() : undefined
    },
  }
}

const adapters = /* @__PURE__ */ new WeakMap<object, Adapter>()

/** A router has one adapter, so that its stores take turns and none mistakes another's write for the user's move. */
export function adapterFor(router: object, connect: (host: DriverHost) => Driver): Adapter {
  const adapter = adapters.get(router) ?? createAdapter(connect)
  adapters.set(router, adapter)
  return adapter
}
