import { startTransition } from 'react'
import { holdTransition } from '../../react/hold-transition.js'
import type { Driver, DriverHost } from '../adapter/driver.js'
import { waitWhile } from '../adapter/polling.js'
import { singleSpaCall } from '../adapter/single-spa.js'
import { watchDialog } from './dialog.js'
import { checkMembers, hasRedirectMark, subscribeAhead, watchCalls, withoutRedirectMark } from './internals.js'
import { idOf, searchOf, targetOf, trackPlace, type Location } from './location.js'
import type { DataRouter } from './types.js'

export function dataRouterDriver(router: DataRouter, host: DriverHost): Driver {
  checkMembers(router)
  // Taken before it is watched, so that our writes do not count among the app's calls.
  const navigate = router.navigate.bind(router)
  const openCalls = watchCalls(router)
  const dialog = watchDialog(router)
  const targetAt = (location: Location) => targetOf(location, router.basename)
  const placeAt = trackPlace(router, router.basename)
  let announced: Location | undefined
  /** The history call that single-spa has echoed. The router takes it for a `POP`, until its navigation is over. */
  let echoed: string | undefined

  function announceDeparture() {
    const { location, historyAction } = router.state.navigation
    if (!location || location === announced) return
    announced = location
    const isEcho = echoed || idOf(location) === idOf(router.state.location)
    if (isEcho || hasRedirectMark(location.state)) return
    const replaces = historyAction ? historyAction === 'REPLACE' : openCalls.at(-1)?.replace
    host.departing(targetAt(location), !replaces)
  }

  subscribeAhead(router, () => {
    echoed ??= singleSpaCall()
    dialog.update()
    announceDeparture()
    // The router renders in a transition. Joining it keeps a page that is being left from showing the next one's query.
    startTransition(host.changed)
    if (!router.state.navigation.location) echoed = undefined
  })

  const isRevalidating = () => router.state.revalidation !== 'idle'

  return {
    locate() {
      const { location, historyAction } = router.state
      return placeAt(location, echoed ?? historyAction, location === announced)
    },
    busy() {
      const { initialized, navigation } = router.state
      return !initialized || !!navigation.location || isRevalidating() || openCalls.length > 0 || dialog.awaitsAnswer()
    },
    navigate(query, { updateMode, revalidate = false }, fragment) {
      const { location } = router.state
      const to = { pathname: targetAt(location).route, search: searchOf(query), hash: fragment ?? location.hash }
      const options = {
        replace: updateMode === 'replace',
        state: withoutRedirectMark(location.state),
        mask: location.mask,
        preventScrollReset: true,
        defaultShouldRevalidate: revalidate,
        // Its name before 7.15.
        unstable_defaultShouldRevalidate: revalidate,
      }
      const navigation = dialog.exempt(() => navigate(to, options))
      if (revalidate) holdTransition(navigation)
      return navigation
    },
    // Not by `navigate`, which runs no loader for the current URL if that has a fragment.
    reload() {
      // Version 6 returns no promise.
      const reloading = Promise.resolve(router.revalidate()).then(() => waitWhile(isRevalidating))
      holdTransition(reloading)
      return reloading
    },
  }
}
