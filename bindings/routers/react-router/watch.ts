import { BLOCKER_PATIENCE } from '../adapter/driver.js'
import { intercept } from '../adapter/intercept.js'
import type { Location } from './location.js'
import type { DataRouter, Update } from './types.js'

/**
 * The router keeps what happened before `RouterProvider` mounted for its first subscriber. That is now this driver, so
 * it hands the news on.
 */
export function subscribeAhead(router: DataRouter, subscriber: () => void): void {
  let phase: 'subscribing' | 'ahead' | 'handed on' = 'subscribing'
  let missed: Update | undefined

  router.subscribe((_, { newErrors }) => {
    if (phase !== 'handed on') missed = { deletedFetchers: [], newErrors, flushSync: false }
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
export function watchCalls(router: DataRouter) {
  const open: { replace?: boolean }[] = []

  intercept(router, 'navigate', (proceed, [to, options]) => {
    if (typeof to === 'number') return proceed()
    const call = { ...options }
    open.push(call)
    return proceed().finally(() => open.splice(open.indexOf(call), 1))
  })

  return {
    anyOpen: () => open.length > 0,
    latestReplaces: () => !!open.at(-1)?.replace,
  }
}

/** The move that a blocker holds up, and how long writes wait for its answer. */
export function watchDialog(router: DataRouter) {
  let dialog: { move: Location; waitUntil: number } | undefined

  const blockedMove = () => [...router.state.blockers.values()].find(({ state }) => state !== 'unblocked')?.location

  return {
    update() {
      const move = blockedMove()
      if (move !== dialog?.move) dialog = move && { move, waitUntil: performance.now() + BLOCKER_PATIENCE }
    },
    awaitsAnswer: () => !!dialog && performance.now() < dialog.waitUntil,
    /** A blocker that stops a write of ours has no move of the user's to protect. */
    exempt<Result>(write: () => Result): Result {
      const earlierMove = blockedMove()
      const result = write()
      if (dialog && dialog.move !== earlierMove) dialog.waitUntil = 0
      return result
    },
  }
}
