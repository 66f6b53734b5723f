import type { SourceState } from '../../../src/history/source.js'
import { respellAddress } from './address-bar.js'
import type { Driver, Place, Target } from './driver.js'
import { keepSpelling } from './queries.js'

/** Where a source stands. It lags behind its router while the page of the last route is on screen. */
export interface Position {
  read(): SourceState
  place(): Place
  isLeaving(): boolean
  /** Drops the writes that are pending now. */
  startEntry(): void
  /** The route that React has on screen, where a provider knows it. */
  rendered?: string
}

export function trackPosition(driver: Driver, isOwn: (target: Target) => boolean): Position {
  let place = driver.locate()
  let state: SourceState = { query: place.query, route: place.route, entry: {} }
  let leaving = false

  function catchUp() {
    const next = driver.locate()
    const { route } = next
    const rerouted = route !== place.route
    leaving = rerouted && (!!driver.leaving?.() || route !== (position.rendered ?? route))
    if (leaving || next.id === place.id) return

    const own = isOwn(next)
    const query = own || next.traversed ? next.query : keepSpelling(state.query, next.query, driver.reserialize)
    state = { query, route, entry: rerouted || (next.newEntry && !own) ? {} : state.entry }
    place = next
    if (query === next.query) return
    // Later, since this may be part of a render, and the router may not have reached the address bar yet.
    void Promise.resolve().then(() => respellAddress(next.href(next.query), next.href(query)))
  }

  const position: Position = {
    read: () => (catchUp(), state),
    place: () => (catchUp(), place),
    isLeaving: () => (catchUp(), leaving),
    startEntry: () => void (state = { ...position.read(), entry: {} }),
  }
  return position
}
