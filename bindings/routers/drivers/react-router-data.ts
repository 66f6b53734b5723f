import { startTransition } from 'react'
import { holdTransition } from '../../react/hold-transition.js'
import { BLOCKER_PATIENCE, type Driver, type DriverHost } from '../common/driver.js'
import { intercept } from '../common/intercept.js'
import { searchOf, targetOf, type Location } from './react-router-location.js'

interface RouterState {
  location: Location
  historyAction: string
  initialized: boolean
  revalidation: string
  navigation: { location?: Location; historyAction?: string }
  blockers: Map<string, { state: string; location?: Location }>
}

interface Update {
  deletedFetchers: string[]
  newErrors?: unknown
  flushSync: boolean
}

/** What the adapter uses of a router from `createBrowserRouter`, `createHashRouter` or `createMemoryRouter`. */
export interface DataRouter {
  readonly basename?: string
  readonly state: RouterState
  subscribe(subscriber: (state: RouterState, update: Update) => void): () => void
  navigate(to: Partial<Location> | string | number | null, options?: object): Promise<void>
  createHref(location: Location | URL): string
}

/**
 * The router keeps what happened before `RouterProvider` mounted for its first subscriber. That is now this driver, so
 * it hands the news on.
 */
function subscribeAhead(router: DataRouter, subscriber: () => void) {
  let missed: Update | undefined
  let ahead = true
  let subscribed = false
  router.subscribe((_, { newErrors }) => {
    if (ahead) missed = { deletedFetchers: [], newErrors, flushSync: false }
    if (subscribed) subscriber()
  })
  subscribed = true
  intercept(router, 'subscribe', (proceed, [next]) => {
    const unsubscribe = proceed()
    if (ahead && missed) next(router.state, missed)
    ahead = false
    return unsubscribe
  })
}

export function dataRouterDriver(router: DataRouter, host: DriverHost): Driver {
  const navigate = router.navigate.bind(router)
  const targetAt = (location: Location) => targetOf(location, router.basename)
  const blockedMove = () => [...router.state.blockers.values()].find(({ state }) => state !== 'unblocked')?.location
  let announced: Location | undefined
  let blocked: { move?: Location; until: number } = { until: 0 }
  let starting = 0

  subscribeAhead(router, () => {
    const { navigation } = router.state
    if (blockedMove() !== blocked.move) blocked = { move: blockedMove(), until: performance.now() + BLOCKER_PATIENCE }
    if (navigation.location && navigation.location !== announced) {
      announced = navigation.location
      const redirected = (announced.state as { _isRedirect?: boolean } | null)?._isRedirect
      if (!redirected) host.departing(targetAt(announced), navigation.historyAction !== 'REPLACE')
    }
    // The router renders in a transition. Joining it keeps a page that is being left from showing the next one's query.
    startTransition(host.changed)
  })

  // With `getContext`, the router's state shows a navigation only some time after it began.
  intercept(router, 'navigate', (proceed, [to]) => {
    if (typeof to === 'number') return proceed()
    starting++
    return proceed().finally(() => starting--)
  })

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
      const { initialized, navigation, revalidation } = router.state
      const awaitsAnswer = !!blocked.move && performance.now() < blocked.until
      return !initialized || !!navigation.location || revalidation !== 'idle' || starting > 0 || awaitsAnswer
    },
    navigate(query, { updateMode, revalidate = false }) {
      const { location } = router.state
      const earlierMove = blockedMove()
      const navigation = navigate(
        { pathname: targetAt(location).route, search: searchOf(query), hash: location.hash },
        {
          replace: updateMode === 'replace',
          state: withoutRedirectMark(location.state),
          mask: location.mask,
          preventScrollReset: true,
          defaultShouldRevalidate: revalidate,
          // Its name before 7.15.
          unstable_defaultShouldRevalidate: revalidate,
        },
      )
      // A blocker that stopped this very write has no move of the user's to protect.
      if (blockedMove() !== earlierMove) blocked.until = 0
      if (revalidate) holdTransition(navigation)
      return navigation
    },
  }
}

function withoutRedirectMark(state: unknown): unknown {
  if (!state || typeof state !== 'object' || !('_isRedirect' in state)) return state
  return Object.fromEntries(Object.entries(state).filter(([key]) => key !== '_isRedirect'))
}
