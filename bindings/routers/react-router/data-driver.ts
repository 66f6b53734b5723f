import { startTransition } from 'react'
import { holdTransition } from '../../react/hold-transition.js'
import type { Driver, DriverHost } from '../adapter/driver.js'
import { warnOfMissingMembers } from '../adapter/members.js'
import { waitWhile } from '../adapter/polling.js'
import { searchOf, targetOf, type Location } from './location.js'
import type { DataRouter } from './types.js'
import { subscribeAhead, watchCalls, watchDialog } from './watch.js'

declare const process: { env: { NODE_ENV?: string } }

const REDIRECT_MARK = '_isRedirect'

const hasRedirectMark = (state: unknown): state is object =>
  typeof state === 'object' && state !== null && REDIRECT_MARK in state

function withoutRedirectMark(state: unknown): unknown {
  if (!hasRedirectMark(state)) return state
  return Object.fromEntries(Object.entries(state).filter(([key]) => key !== REDIRECT_MARK))
}

export function dataRouterDriver(router: DataRouter, host: DriverHost): Driver {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const members = ['subscribe', 'navigate', 'revalidate', 'createHref', 'state.navigation', 'state.blockers']
      warnOfMissingMembers(router, members, 'a data router of React Router 6.30 to 8')
    }
  } catch {
    // A page with no bundler has no `process`.
  }

  // Taken before it is watched, so that our writes do not count among the app's calls.
  const navigate = router.navigate.bind(router)
  const calls = watchCalls(router)
  const dialog = watchDialog(router)
  const targetAt = (location: Location) => targetOf(location, router.basename)
  let announced: Location | undefined

  function announceDeparture() {
    const { location, historyAction } = router.state.navigation
    if (!location || location === announced) return
    announced = location
    if (hasRedirectMark(location.state)) return
    const replaces = historyAction ? historyAction === 'REPLACE' : calls.latestReplaces()
    host.departing(targetAt(location), !replaces)
  }

  subscribeAhead(router, () => {
    dialog.update()
    announceDeparture()
    // The router renders in a transition. Joining it keeps a page that is being left from showing the next one's query.
    startTransition(host.changed)
  })

  const isRevalidating = () => router.state.revalidation !== 'idle'

  return {
    locate() {
      const { location, historyAction } = router.state
      return {
        ...targetAt(location),
        id: location,
        newEntry: historyAction !== 'REPLACE' && location !== announced,
        traversed: historyAction === 'POP',
        href: query => router.createHref({ ...location, search: searchOf(query) }),
      }
    },
    busy() {
      const { initialized, navigation } = router.state
      return !initialized || !!navigation.location || isRevalidating() || calls.anyOpen() || dialog.awaitsAnswer()
    },
    navigate(query, { updateMode, revalidate = false }) {
      const { location } = router.state
      const to = { pathname: targetAt(location).route, search: searchOf(query), hash: location.hash }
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
