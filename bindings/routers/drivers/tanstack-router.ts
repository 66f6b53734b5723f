import type { SourceWriteOptions } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'
import type { Driver, DriverHost, Place } from '../common/driver.js'
import { watchBlockers } from './tanstack-blockers.js'
import type { HistoryLocation, TanStackRouter } from './tanstack-types.js'

const keyInAddressBar = () => (globalThis.history?.state as HistoryLocation['state'] | null | undefined)?.key

export function tanstackRouterDriver(router: TanStackRouter, host: DriverHost): Driver {
  const inBrowser = keyInAddressBar() === router.history.location.state.key
  const blockers = watchBlockers(router.history, host)
  const keyByIndex: (string | undefined)[] = []
  let place: (Place & { id: HistoryLocation }) | undefined

  // The URL changes as a navigation begins, but the last page stays until the next has loaded or shows its fallback.
  const pageOnScreen = () => router.state.matches.at(-1)?.pathname
  let pageAtDeparture: string | undefined
  // Not `history.subscribe`: a router whose history has a subscriber takes it for its own, and does not load.
  for (const event of ['onBeforeNavigate', 'onLoad', 'onResolved'] as const) {
    router.subscribe(event, () => {
      pageAtDeparture = event === 'onBeforeNavigate' ? pageOnScreen() : undefined
      if (event === 'onBeforeNavigate') host.departing(locate(), false)
      host.changed()
    })
  }

  function locate(): Place {
    const { location } = router.history
    // After a Back that was blocked, the location is a copy of what it was.
    if (location.state.key === place?.id.state.key && location.href === place?.id.href) return place
    const { key, __TSR_index: index } = location.state
    const lastIndex = place?.id.state.__TSR_index ?? index
    const traversed = index < lastIndex || keyByIndex[index] === key
    const { route, query, withQuery } = searchPart(location.href)
    const href = (next: string) => router.history.createHref(withQuery(next))
    const newEntry = index !== lastIndex && !blockers.announced(location.href)
    keyByIndex[index] = key
    return (place = { id: location, route, query, newEntry, traversed, href })
  }

  /** Commits the text as it is. `navigate` would parse it, and write repeated keys as JSON. */
  function commit(href: string, { updateMode, revalidate }: SourceWriteOptions, ignoreBlocker: boolean) {
    void router.commitLocation({
      // The router skips a location whose `href` equals its own spelling of the current one.
      href: href === (router as { latestLocation?: { href: string } }).latestLocation?.href ? '' : href,
      publicHref: href,
      state: router.history.location.state,
      replace: updateMode === 'replace',
      resetScroll: false,
      hashScrollIntoView: false,
      viewTransition: false,
      ignoreBlocker,
    } as never)
    router.history.flush()
    if (revalidate) void router.invalidate()
  }

  return {
    locate,
    busy() {
      const { key } = router.history.location.state
      // While a blocker holds up a Back, the browser is on the other entry already.
      return blockers.holdMove() || (inBrowser && (keyInAddressBar() ?? key) !== key)
    },
    leaving: () => pageAtDeparture !== undefined && pageAtDeparture === pageOnScreen(),
    navigate(query, options) {
      const href = searchPart(router.history.location.href).withQuery(query)
      return blockers.ask(href, options.updateMode, asked => commit(href, options, asked))
    },
    reserialize: query => router.options.stringifySearch!(router.options.parseSearch!('?' + query)).slice(1),
  }
}
