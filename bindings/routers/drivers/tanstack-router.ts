import type { SourceWriteOptions } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'
import type { Driver, DriverHost, Place } from '../shared/driver.js'

interface HistoryLocation {
  href: string
  pathname: string
  search: string
  hash: string
  state: { key?: string; __TSR_index: number }
}

interface Blocker {
  blockerFn(move: {
    currentLocation: HistoryLocation
    nextLocation: HistoryLocation
    action: 'PUSH' | 'REPLACE'
  }): unknown
}

/** What the adapter uses of a router from TanStack's `createRouter`. */
export interface TanStackRouter {
  readonly history: {
    readonly location: HistoryLocation
    createHref(href: string): string
    flush(): void
    _getBlockers?(): Blocker[]
  }
  readonly state: { readonly matches: readonly { readonly pathname: string }[] }
  readonly options: {
    parseSearch?(search: string): object
    stringifySearch?(search: object): string
  }
  subscribe(event: 'onBeforeNavigate' | 'onLoad' | 'onResolved', listener: () => void): unknown
  commitLocation(location: never): Promise<void>
  invalidate(): Promise<void>
}

const keyInAddressBar = () => (globalThis.history?.state as HistoryLocation['state'] | null | undefined)?.key

export function tanstackRouterDriver(router: TanStackRouter, host: DriverHost): Driver {
  const inBrowser = keyInAddressBar() === router.history.location.state.key
  const keyByIndex: (string | undefined)[] = []
  let place: (Place & { id: HistoryLocation }) | undefined

  // The URL changes as a navigation begins, but the last page stays until the next has loaded or shows its fallback.
  const pageOnScreen = () => router.state.matches.at(-1)?.pathname
  let pageAtDeparture: string | undefined
  // Not `history.subscribe`: a router whose history has a subscriber takes it for its own, and does not load.
  for (const event of ['onBeforeNavigate', 'onLoad', 'onResolved'] as const) {
    router.subscribe(event, () => {
      pageAtDeparture = event === 'onBeforeNavigate' ? pageOnScreen() : undefined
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
    keyByIndex[index] = key
    return (place = { id: location, route, query, newEntry: index !== lastIndex, traversed, href })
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

  /** The history would ask them itself, but it never says that one of them refused. */
  async function commitPastBlockers(blockers: Blocker[], query: string, options: SourceWriteOptions) {
    const currentLocation = router.history.location
    const href = searchPart(currentLocation.href).withQuery(query)
    const nextLocation = { ...currentLocation, href, search: query && '?' + query }
    const action = options.updateMode === 'push' ? 'PUSH' : 'REPLACE'
    for (const blocker of blockers) if (await blocker.blockerFn({ currentLocation, nextLocation, action })) return
    if (router.history.location === currentLocation) commit(href, options, true)
  }

  return {
    locate,
    // While a blocker holds up a Back, the browser is on the other entry already.
    busy: () =>
      inBrowser && (keyInAddressBar() ?? router.history.location.state.key) !== router.history.location.state.key,
    leaving: () => pageAtDeparture !== undefined && pageAtDeparture === pageOnScreen(),
    navigate(query, options) {
      const blockers = router.history._getBlockers?.()
      if (blockers?.length) return commitPastBlockers(blockers, query, options)
      commit(searchPart(router.history.location.href).withQuery(query), options, false)
    },
    reserialize: query => router.options.stringifySearch!(router.options.parseSearch!('?' + query)).slice(1),
  }
}
