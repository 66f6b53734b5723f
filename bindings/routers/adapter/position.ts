import type { SourceState } from '../../../src/history/source.js'
import { respellAddress } from './address-bar.js'
import type { Driver, Place, Target } from './driver.js'
import { keepSpelling } from './queries.js'

/** What a provider knows of React's work. With no provider it stays empty. */
export interface Screen {
  /** The route that React has committed. */
  route?: string
  /** That route's first effects are running. A page that moves on from there is a redirect, with no values to keep. */
  mounting?: boolean
}

/** Where a source stands. It lags behind its router while the page of the last route is on screen. */
export interface Position {
  read(): SourceState
  place(): Place
  isLeaving(): boolean
  /** Drops the writes that are pending now. */
  startEntry(): void
}

export function trackPosition(driver: Driver, screen: Screen, isOwn: (target: Target) => boolean): Position {
  let place = driver.locate()
  let state: SourceState = { query: place.query, route: place.route, entry: {} }

  function lastPageStays(next: Place): boolean {
    if (next.route === place.route) return false
    if (driver.leaving?.()) return true
    return screen.route !== undefined && screen.route !== next.route && !screen.mounting
  }

  function moveTo(next: Place) {
    const own = isOwn(next)
    const isVerbatim = own || next.traversed || next.spelled
    const query = isVerbatim ? next.query : keepSpelling(state.query, next.query, driver.reserialize)
    const startsEntry = next.route !== place.route || (next.newEntry && !own)
    const traversed = next.traversed || (!startsEntry && state.traversed)
    state = { query, route: next.route, entry: startsEntry ? {} : state.entry, traversed }
    place = next
    if (query === next.query) return
    // Later, since this may be part of a render, and the router may not have reached the address bar yet.
    void Promise.resolve().then(() => respellAddress(next.href(next.query), next.href(query)))
  }

  /** Follows the router, and says whether it had to stay behind. */
  function catchUp(): boolean {
    const next = driver.locate()
    const staysBehind = lastPageStays(next)
    if (!staysBehind && next.id !== place.id) moveTo(next)
    return staysBehind
  }

  return {
    read() {
      catchUp()
      return state
    },
    place() {
      catchUp()
      return place
    },
    isLeaving: catchUp,
    startEntry() {
      catchUp()
      state = { ...state, entry: {}, traversed: false }
    },
  }
}
