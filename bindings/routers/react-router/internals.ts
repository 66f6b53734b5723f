// All that the adapter uses of React Router that is not public. A data router's `state`, `subscribe`, `navigate`,
// `revalidate` and `createHref` are marked as private too, but outside a component there is no other way to a router.
import { useContext } from 'react'
import { UNSAFE_DataRouterContext, UNSAFE_NavigationContext } from 'react-router'
import { intercept } from '../adapter/intercept.js'
import { warnOfMissingMembers } from '../adapter/members.js'
import type { Location } from './location.js'
import type { DataRouter, RouterHistory, Update } from './types.js'

declare const process: { env: { NODE_ENV?: string } }

export function checkMembers(router: DataRouter): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const members = ['subscribe', 'navigate', 'revalidate', 'createHref', 'state.navigation', 'state.blockers']
      warnOfMissingMembers(router, members, 'a data router of React Router 6.30 to 8')
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}

/** The router above a component. The public hooks tell of a navigation only with a render, too late for a write. */
export function useRouterObjects(): { router?: DataRouter; history: RouterHistory; basename: string } {
  const router = useContext(UNSAFE_DataRouterContext)?.router
  const { navigator, basename } = useContext(UNSAFE_NavigationContext)
  return { router, history: navigator as unknown as RouterHistory, basename }
}

/** Only this key in a location's state tells a loader's redirect from a move of the user's. */
const REDIRECT_MARK = '_isRedirect'

export const hasRedirectMark = (state: unknown): state is object => REDIRECT_MARK in Object(state)

/** A write keeps the entry's state, but must not pass for a redirect. */
export function withoutRedirectMark(state: unknown): unknown {
  if (!hasRedirectMark(state)) return state
  const rest: Record<string, unknown> = { ...state }
  delete rest[REDIRECT_MARK]
  return rest
}

/** The move that one of the app's blockers holds up. `useBlocker` shows a component only its own. */
export const blockedMove = (router: DataRouter): Location | undefined =>
  [...(router.state.blockers?.values() ?? [])].find(({ state }) => state !== 'unblocked')?.location

/**
 * The router keeps what happened before `RouterProvider` mounted for its first subscriber. That is now this driver, so
 * it hands the news on.
 */
export function subscribeAhead(router: DataRouter, subscriber: () => void): void {
  let phase: 'subscribing' | 'ahead' | 'handed on' = 'subscribing'
  let missed: Update | undefined

  router.subscribe((_, { newErrors }) => {
    missed = { deletedFetchers: [], newErrors, flushSync: false }
    if (phase !== 'subscribing') subscriber()
  })
  phase = 'ahead'

  intercept(router, 'subscribe', (proceed, [next]) => {
    const unsubscribe = proceed()
    if (phase === 'ahead' && missed) next(router.state, missed)
    phase = 'handed on'
    return unsubscribe
  })
}

/** The app's calls of `navigate` that have not ended. With `getContext`, the router's state shows them only later. */
export function watchCalls(router: DataRouter): readonly { replace?: boolean }[] {
  const open: { replace?: boolean }[] = []

  intercept(router, 'navigate', (proceed, [to, options]) => {
    if (typeof to === 'number') return proceed()
    const call = { ...options }
    open.push(call)
    return proceed().finally(() => open.splice(open.indexOf(call), 1))
  })

  return open
}

/** A declarative router's history takes only one listener, which is the router. */
export function watchHistory(history: RouterHistory, moved: (method: 'push' | 'replace' | 'go') => void): void {
  for (const method of ['push', 'replace', 'go'] as const) {
    intercept(history, method, proceed => {
      proceed()
      moved(method)
    })
  }
}
