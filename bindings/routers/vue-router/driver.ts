import type { SourceWriteOptions } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'
import { withFragment } from '../adapter/address-bar.js'
import type { Driver, DriverHost, Place } from '../adapter/driver.js'
import { watchFlights } from './flights.js'
import { appState, hasStarted, setAddress, skipScrolling } from './internals.js'
import { restoreSpelling } from './spelling.js'
import type { VueRouter } from './types.js'

/** A write of ours that is in the router's guards. */
interface Write {
  readonly url: string
  /** What the router makes of `url`, by which the write is known again. */
  readonly reserialized: string
}

export function vueRouterDriver(router: VueRouter, host: DriverHost): Driver {
  const { history } = router.options
  // Taken before `watchFlights` wraps it, so that our writes do not count as the user's moves.
  const push = router.push.bind(router)
  const flights = watchFlights(router, host)
  const reachedBy = new WeakMap<object, 'write' | 'traversal'>()
  let write: Write | undefined

  // Until its first navigation the router says `/`, and its history knows better.
  const currentUrl = () => (hasStarted(router) ? router.currentRoute.value.fullPath : history.location || '/')
  const isUndoing = () => flights.mayBeUndoing() && history.location !== currentUrl()

  router.beforeResolve((to, from) => {
    if (flights.isTraversing()) {
      // A guard's redirect is a push.
      if (!to.redirectedFrom) reachedBy.set(to, 'traversal')
    } else if (to.fullPath === write?.reserialized) {
      reachedBy.set(to, 'write')
      setAddress(router, to, write.url)
    } else {
      restoreSpelling(router, to, searchPart(from.fullPath).query)
    }
  })
  skipScrolling(router, to => reachedBy.get(to) === 'write')

  function locate(): Place {
    const current = router.currentRoute.value
    const { route, query, withQuery } = searchPart(currentUrl())
    return {
      route,
      query,
      id: hasStarted(router) ? current : currentUrl(),
      traversed: reachedBy.get(current) === 'traversal',
      spelled: true,
      href: next => history.createHref(withQuery(next)),
    }
  }

  function navigate(query: string, { updateMode }: SourceWriteOptions, fragment?: string): Promise<void> {
    const here = withFragment(currentUrl(), fragment)
    // Before a push, the router would give the entry that it leaves the fragment that it last knew.
    if (here !== currentUrl()) history.replace(here)
    const url = searchPart(here).withQuery(query)
    const { path, query: parsed, hash } = router.resolve(url)
    const to = { path, query: parsed, hash }
    const mine = { url, reserialized: router.resolve(to).fullPath }
    function end() {
      if (write === mine) write = undefined
    }
    write = mine
    // Forced, since the router sees no difference between `a,b` and `a%2Cb`.
    const navigation = push({ ...to, state: appState(router), replace: updateMode === 'replace', force: true })
    // An error from a guard has been reported by the router already.
    return navigation.then(end, end)
  }

  return {
    locate,
    navigate,
    busy: () => flights.inGuards() || isUndoing(),
    // Before a push, the router saves the scroll position in the entry that it leaves.
    callsFor: updateMode => (updateMode === 'push' ? 2 : 1),
  }
}
