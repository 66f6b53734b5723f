import { searchPart } from '../../../src/query/address.js'
import type { Driver, DriverHost, Place } from '../adapter/driver.js'
import { waitWhile } from '../adapter/polling.js'
import { watchBlockers } from './blockers.js'
import { checkMembers, commit, indexOf, keyInAddressBar } from './internals.js'
import type { HistoryLocation, TanStackRouter } from './types.js'

export function tanstackRouterDriver(router: TanStackRouter, host: DriverHost): Driver {
  checkMembers(router)
  const inBrowser = keyInAddressBar() === router.history.location.state.key
  const blockers = watchBlockers(router.history, host)
  const keyByIndex: (string | undefined)[] = []
  let place: (Place & { id: HistoryLocation }) | undefined
  let openReloads = 0

  // The URL changes as a navigation begins, but the last page stays until the next has loaded or shows its fallback.
  const pageOnScreen = () => router.state.matches.at(-1)?.pathname
  let pageAtDeparture: string | undefined

  // Not `history.subscribe`: a router whose history has a subscriber takes it for its own, and does not load.
  router.subscribe('onBeforeNavigate', () => {
    pageAtDeparture = pageOnScreen()
    host.departing(locate(), false)
    host.changed()
  })
  for (const event of ['onLoad', 'onResolved'] as const) {
    router.subscribe(event, () => {
      pageAtDeparture = undefined
      host.changed()
    })
  }

  function locate(): Place {
    const { location } = router.history
    // After a Back that was blocked, the location is a copy of what it was.
    if (location.state.key === place?.id.state.key && location.href === place?.id.href) return place
    const { key } = location.state
    const index = indexOf(location)
    const lastIndex = indexOf(place?.id ?? location)
    const traversed = index < lastIndex || keyByIndex[index] === key
    const { route, query, withQuery } = searchPart(location.href)
    const href = (next: string) => router.history.createHref(withQuery(next))
    const newEntry = index !== lastIndex && !blockers.takeAnnouncement(location.href)
    keyByIndex[index] = key
    place = { id: location, route, query, newEntry, traversed, href }
    return place
  }

  /** While a blocker holds up a Back, the browser is on the other entry already. */
  function isOffEntry(): boolean {
    const { key } = router.history.location.state
    return inBrowser && (keyInAddressBar() ?? key) !== key
  }

  async function rerunLoaders() {
    const { route } = locate()
    const isFetching = () => router.state.isLoading || router.state.matches.some(match => match.isFetching)
    openReloads++
    try {
      // A route that has data reloads in the background, which the promise of `invalidate` does not cover.
      await router.invalidate()
      await waitWhile(() => locate().route === route && isFetching())
    } finally {
      openReloads--
      host.changed()
    }
  }

  return {
    locate,
    busy: () => blockers.holdMove() || isOffEntry(),
    navigating: () => blockers.holdMove() || (isOffEntry() && blockers.exist()) || router.state.isLoading,
    loading: () => openReloads > 0,
    leaving: () => pageAtDeparture !== undefined && pageAtDeparture === pageOnScreen(),
    navigate(query, { updateMode, revalidate }) {
      const href = searchPart(router.history.location.href).withQuery(query)
      function reloadIfLanded() {
        if (revalidate && router.history.location.href === href) void rerunLoaders()
      }
      const asking = blockers.pass(href, updateMode, agreed => commit(router, href, updateMode, agreed))
      return asking ? asking.then(reloadIfLanded) : reloadIfLanded()
    },
    reload: () => void rerunLoaders(),
    reserialize(query) {
      const { parseSearch, stringifySearch } = router.options
      return parseSearch && stringifySearch ? stringifySearch(parseSearch('?' + query)).slice(1) : query
    },
  }
}
