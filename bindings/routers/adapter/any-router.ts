import type { SourceWriteOptions } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'
import { respellAddress, withFragment } from './address-bar.js'
import { pageOfBrowser, prefixInAddressBar } from './any-address.js'
import type { Driver, DriverHost, Place, Target } from './driver.js'
import { POLL_INTERVAL, waitWhile } from './polling.js'
import { changesBetween, keepSpelling } from './queries.js'

/** What `routerSource` needs of a router. */
export interface Router {
  /**
   * Where the router stands: its path, query and fragment, still encoded, such as `/list?page=2#top`. The path has the
   * base path in it. A router that keeps its routes in the fragment gives what follows the `#`.
   */
  url(): string
  /**
   * Goes to a URL on the current path, and keeps the scroll position and the focus. A router that takes its time
   * returns a promise, which resolves once it has arrived, been redirected or refused.
   */
  navigate(url: string, options: { replace: boolean; revalidate: boolean }): unknown
  /** Calls the listener whenever `url` may give something new. Returns the function that stops it. */
  subscribe(listener: () => void): () => void
  /** Whether a navigation is under way that a write would cancel. Writes wait for it. */
  isNavigating?(): boolean
}

/** The most that a router is given to follow Back or Forward, unless it says that it is navigating. */
const TRAVERSAL_PATIENCE = 1000

/** Whether a router has arrived at a target, however it spells and orders the query. */
const hasReached = (target: Target, { route, query }: Target) =>
  route === target.route && !changesBetween(target.query, keepSpelling(target.query, query)).size

/**
 * The router says where it stands, and the page's history says how it came there. Either may move first, so a move of
 * the history counts only once the two show the same address.
 */
export function anyRouterDriver(router: Router, host: DriverHost): Driver {
  const page = pageOfBrowser()
  page?.observe()
  const isOnAddressBar = (url: string) => !!page && prefixInAddressBar(url) !== undefined
  const isNavigating = () => !!router.isNavigating?.()
  let url = router.url()
  let entry = page?.entry
  let place = placeAt(searchPart(url).query)
  /** Where a move leads that is to start no entry, such as our write, until the router and the history are both there. */
  let expected: Target | undefined
  let traversal: { readonly entry: object; readonly waitUntil: number } | undefined
  let openReloads = 0

  function placeAt(query: string, how?: Pick<Place, 'newEntry' | 'traversed'>): Place {
    const { route, withQuery } = searchPart(url)
    const prefix = (page && prefixInAddressBar(url)) ?? ''
    return { id: {}, route, query, href: other => prefix + withQuery(other), ...how }
  }

  /** Whether the history has moved to another entry since it was last level with the router. */
  function takeHistoryMove(): Pick<Place, 'newEntry' | 'traversed'> {
    const newEntry = page?.entry !== entry
    entry = page?.entry
    return { newEntry, traversed: newEntry && page?.traversed }
  }

  function locate(): Place {
    const next = router.url()
    const hasRouterMoved = next !== url
    if (hasRouterMoved) page?.observe()
    else if (page?.entry === entry) return place
    const isLevel = isOnAddressBar(next)
    if (!hasRouterMoved && !isLevel) return place

    // A router that is ahead of the history will be judged when that follows. In memory, any move may be a link.
    const move = isLevel ? takeHistoryMove() : { newEntry: !isOnAddressBar(url) }
    const target = searchPart(next)
    const reached = expected && !move.traversed && hasReached(expected, target) ? expected : undefined
    const { query } = reached ?? target
    const isNewRoute = target.route !== place.route
    url = next
    place = placeAt(query, reached ? {} : move)
    if (query !== target.query) respellAddress(place.href(target.query), place.href(query))
    // A new route starts an entry at once, and the history's part of that move must not start another.
    expected = !isLevel && (reached || isNewRoute) ? place : undefined
    return place
  }

  /** Whether the browser has gone Back or Forward, and the router has yet to follow. */
  function lagsBehindTraversal(): boolean {
    locate()
    if (!page?.traversed || page.entry === entry) return false
    const now = performance.now()
    if (traversal?.entry !== page.entry) traversal = { entry: page.entry, waitUntil: now + TRAVERSAL_PATIENCE }
    return now < traversal.waitUntil
  }

  /** Waits for the router's answer. One that gives no promise has a moment to move, or to say that it is navigating. */
  async function follow(answer: unknown, from: Place, isReload: boolean) {
    const staysPut = () => locate() === from
    await answer
    if (staysPut() && !isReload) await new Promise(resolve => setTimeout(resolve, POLL_INTERVAL))
    if (!(answer instanceof Promise)) await waitWhile(() => staysPut() && isNavigating())
    // A router that is done with our navigation, and is still on its way, has taken up someone else's.
    else if (staysPut() && isNavigating() && !isReload) host.departing(from, false)
  }

  function navigate(query: string, options: SourceWriteOptions, fragment?: string): Promise<void> {
    const { updateMode, revalidate = false } = options
    const from = locate()
    const target = { route: from.route, query }
    expected = target
    const to = withFragment(searchPart(url).withQuery(query), fragment)
    const answer = router.navigate(to, { replace: updateMode === 'replace', revalidate })
    const navigation = follow(answer, from, query === from.query)
    if (revalidate) openReloads++
    function end() {
      // It was refused. A link that leads to the same place later is not ours.
      if (expected === target && locate() === from && !isNavigating()) expected = undefined
      if (!revalidate) return
      openReloads--
      host.changed()
    }
    navigation.then(end, end)
    return navigation
  }

  return {
    locate,
    navigate,
    busy: () => isNavigating() || lagsBehindTraversal(),
    loading: () => openReloads > 0,
  }
}
