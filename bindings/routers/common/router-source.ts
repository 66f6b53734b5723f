import { noteAdapter } from '../../../src/history/router-warning.js'
import type { Source, SourceOptions, SourceWriteOptions } from '../../../src/history/source.js'
import { addressBarShows, createPacing } from './address-bar.js'
import type { Driver, DriverHost, Target } from './driver.js'
import { trackPosition } from './position.js'
import { changesBetween, showsChanges, withChanges } from './queries.js'

/** How often a write that is held back asks again, in milliseconds. */
const BUSY_POLL = 20

/** One router's sources, which share all their state. */
export interface Adapter {
  source(options?: SourceOptions): Source
  /** Keeps the source on the route that React has on screen. */
  setRendered(route: string | undefined): void
  /** Tells of a move that the driver cannot hear. */
  changed(): void
}

function createAdapter(connect: (host: DriverHost) => Driver): Adapter {
  const listeners = new Set<() => void>()
  let own: (Target & { interrupt?(interrupted: true): void }) | undefined
  let notifying = false
  let onAddressBar = false

  const isOwn = ({ route, query }: Target) => route === own?.route && query === own.query
  const driver = connect({ departing, changed })
  const position = trackPosition(driver, isOwn)
  const pacing = createPacing(!!driver.callsFor)
  // A subscriber's write waits too, since routers do not expect a navigation from inside their own events.
  const busy = () => notifying || !!own || driver.busy() || position.isLeaving()

  function changed() {
    const wasNotifying = notifying
    position.read()
    notifying = true
    try {
      listeners.forEach(listener => listener())
    } finally {
      notifying = wasNotifying
    }
  }

  function departing(target: Target, newEntry: boolean) {
    if (isOwn(target)) return
    own?.interrupt?.(true)
    if (!newEntry || target.route !== position.read().route) return
    // The next entry counts from now, so that writes made on the way are merged into it.
    position.startEntry()
    changed()
  }

  function write(query: string, options: SourceWriteOptions, mayRepeat = true): boolean | Promise<boolean> {
    const { query: before, route, entry } = position.read()
    const { id } = position.place()
    const changes = changesBetween(before, query)
    const navigated = () => position.place().id !== id
    const stayed = () => position.read().entry === entry

    function finish(): boolean {
      const shown = position.read().query
      own = undefined
      if (navigated()) onAddressBar = addressBarShows(position.place().href(shown))
      if (navigated() && onAddressBar) pacing.spend(driver.callsFor?.(options.updateMode) ?? 1)
      return stayed() && showsChanges(shown, changes)
    }

    /** Another navigation took the place of ours. If it leaves us on this entry, the write goes on top of it. */
    async function repeat(): Promise<boolean> {
      while (stayed() && busy()) await new Promise(resolve => setTimeout(resolve, BUSY_POLL))
      const shown = position.read().query
      if (!stayed() || showsChanges(shown, changes)) return stayed()
      return write(withChanges(shown, changes), options, false)
    }

    const interrupted = new Promise<true>(interrupt => (own = { route, query, interrupt }))
    let navigation: ReturnType<Driver['navigate']>
    try {
      navigation = driver.navigate(query, options)
    } catch (error) {
      navigation = Promise.reject(error)
    }
    if (navigation === false) return finish()
    if (!navigation || navigated()) return finish() || Promise.resolve(false)
    return Promise.race([interrupted, navigation.then(() => false)]).then(
      wasInterrupted => finish() || (wasInterrupted && mayRepeat && repeat()),
      (error: unknown) => (finish(), Promise.reject(error)),
    )
  }

  const unpaced: Source = {
    read: position.read,
    href: query => position.place().href(query),
    write: (query, options) => write(query, options),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    wait: () => (busy() ? BUSY_POLL : 0),
  }
  const paced: Source = {
    ...unpaced,
    wait: urgent => unpaced.wait!(urgent) || (onAddressBar && !urgent ? pacing.wait() : 0),
  }

  noteAdapter()
  return {
    source: ({ pace = true } = {}) => (pace ? paced : unpaced),
    changed,
    setRendered(route) {
      position.rendered = route
      if (route !== undefined) changed()
    },
  }
}

const adapters = /* @__PURE__ */ new WeakMap<object, Adapter>()

/** A router has one adapter, so that its stores take turns and none mistakes another's write for the user's move. */
export function adapterFor(router: object, connect: (host: DriverHost) => Driver): Adapter {
  if (!adapters.has(router)) adapters.set(router, createAdapter(connect))
  return adapters.get(router)!
}
