import type { SourceState } from '../../../src/history/source.js'
import { respellAddress } from './address-bar.js'
import type { Driver, Place, Target } from './driver.js'
import { keepSpelling } from './queries.js'

/** What a provider knows of React's work. With no provider it stays empty. */
export interface Screen {
  /** The route that React has committed. */
  route?: string
  /**
   * Where the router stood as that route's first effects began, while they run. A page that moves on from there is a
   * redirect, with no values to keep.
   */
  mountingAt?: Place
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
  /** By route, the places that the router has reached and React may yet show, though the router has moved on. */
  const awaited = new Map<string | undefined, Place>()

  function lastPageStays(next: Place): boolean {
    if (next.route === place.route) return false
    if (driver.leaving?.()) return true
    const isRedirect = screen.mountingAt && screen.mountingAt.id !== next.id
    return screen.route !== undefined && screen.route !== next.route && !isRedirect
  }

  function moveTo(next: Place) {
    const own = isOwn(next)
    const isVerbatim = own || next.traversed || next.spelled
    const query = isVerbatim ? next.query : keepSpelling(state.query, next.query, driver.reserialize)
    const startsEntry = next.route !== place.route || (next.newEntry && !own)
    const traversed = next.traversed || (!startsEntry && state.traversed)
    state = { query, route: next.route, entry: startsEntry ? {} : state.entry, traversed }
    place = next
    awaited.delete(next.route)
    if (query === next.query) return
    // Later, since this may be part of a render, and the router may not have reached the address bar yet.
    void Promise.resolve().then(() => respellAddress(next.href(next.query), next.href(query)))
  }

  /** Follows the router, and says whether it had to stay behind. */
  function catchUp(): boolean {
    const next = driver.locate()
    const onTheWay = screen.route !== next.route && awaited.get(screen.route)
    if (onTheWay) moveTo(onTheWay)
    const staysBehind = lastPageStays(next)
    if (staysBehind) awaited.set(next.route, next)
    else if (next.id !== place.id) moveTo(next)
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
