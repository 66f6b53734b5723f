import { spendCall, timeUntilCall } from '../../../src/history/pacing.js'
import { watchPage } from '../../../src/history/watcher.js'
import type { Place } from './driver.js'

/** False on a server, and for a router that keeps its history in memory. */
export const addressBarShows = (href: string): boolean =>
  typeof history !== 'undefined' && new URL(href, location.href).href === location.href

/** The URL with this fragment, if one is given, in place of its own. */
export const withFragment = (url: string, fragment?: string): string =>
  fragment === undefined ? url : url.split('#')[0] + fragment

/** The fragment of the address bar, if the rest of it is this place with this query. */
export function fragmentInAddressBar({ href }: Place, query: string): string | undefined {
  const keepsQueryInFragment = withFragment(href('a'), '') === withFragment(href('b'), '')
  const fragment = globalThis.location?.hash
  if (!keepsQueryInFragment && addressBarShows(withFragment(href(query), fragment))) return fragment
}

/** Changes the spelling of the address, for reloads and shared links, past the patches by which a router would notice. */
export function respellAddress(from: string, to: string): void {
  if (!addressBarShows(from)) return
  spendCall(watchPage())
  try {
    // Not `location.href`, which may hide a `user:pass@` that the browser then misses.
    History.prototype.replaceState.call(history, history.state, '', new URL(to, document.URL))
  } catch {
    // The ration is spent. The values are right all the same, and the next write mends the address.
  }
}

// Where a write costs two calls, the page's pace of one per 260 ms would leave the URL 520 ms behind. A write per 318 ms
// keeps up, and a burst of only 4 writes keeps the total at 70 in any 10 s.
const DOUBLE_BURST = 4
const DOUBLE_INTERVAL = 318

export interface RouterPacing {
  /** Counts the history calls of a write. A router in memory makes none. */
  spend(calls: number): void
  wait(): number
}

/** Draws on the page's budget and, for a router whose writes may cost two calls, on a tighter one too. */
export function createPacing(double: boolean): RouterPacing {
  const budget = { fullAt: 0 }
  let onAddressBar = false
  return {
    spend(calls) {
      onAddressBar = calls > 0
      for (let call = 0; call < calls; call++) {
        spendCall(watchPage())
        spendCall(budget, DOUBLE_INTERVAL / 2)
      }
    },
    wait() {
      if (!onAddressBar) return 0
      const ownWait = double ? timeUntilCall(budget, DOUBLE_INTERVAL, DOUBLE_BURST) : 0
      return Math.max(ownWait, timeUntilCall(watchPage()))
    },
  }
}
