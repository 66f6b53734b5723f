// All that the adapter uses of TanStack Router that is not public.
import type { UpdateMode } from '../../../src/history/source.js'
import { intercept } from '../adapter/intercept.js'
import { warnOfMissingMembers } from '../adapter/members.js'
import type { Blocker, History, HistoryLocation, TanStackRouter } from './types.js'

declare const process: { env: { NODE_ENV?: string } }

export function checkMembers(router: TanStackRouter): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const members = [
        'commitLocation',
        'invalidate',
        'latestLocation.publicHref',
        'history.location.state.__TSR_index',
      ]
      warnOfMissingMembers(router, members, 'TanStack Router 1.132 or later')
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}

/** An entry's place in the history. The public way to tell Back from a link, `history.subscribe`, stops the first load. */
export const indexOf = (location: HistoryLocation): number => location.state.__TSR_index

/** The key of the entry that the browser is on, which the router does not show while a blocker holds up a Back. */
export const keyInAddressBar = (): string | undefined =>
  (globalThis.history?.state as HistoryLocation['state'] | null | undefined)?.key

/**
 * Commits the text as it is. `navigate` would parse it, and write repeated keys as JSON, and `history.push` would scroll
 * to the top.
 */
export function commit(router: TanStackRouter, href: string, updateMode: UpdateMode, ignoreBlocker: boolean): void {
  void router.commitLocation({
    // The router skips a location whose `href` equals its own spelling of the current one.
    href: href === router.latestLocation?.href ? '' : href,
    publicHref: href,
    state: { ...router.history.location.state },
    replace: updateMode === 'replace',
    resetScroll: false,
    hashScrollIntoView: false,
    viewTransition: false,
    ignoreBlocker,
  } as never)
  router.history.flush()
}

/** Whether `listBlockers` also knows those that were added before it was called. */
export const listsBlockers = (history: History): boolean => !!history._getBlockers

/** A write has to know when the blockers have answered. A history that does not list them shows them as they are added. */
export function listBlockers(history: History): () => Blocker[] {
  if (history._getBlockers) return history._getBlockers
  const added = new Set<Blocker>()
  intercept(history, 'block', (proceed, [blocker]) => {
    const unblock = proceed()
    added.add(blocker)
    return () => {
      added.delete(blocker)
      unblock()
    }
  })
  return () => [...added]
}

/** Whether TanStack Start is rendering HTML ahead of time. Only these options, which it sets for itself, tell. */
export function isBuildingPage({ options }: { options: object }): boolean {
  const { isPrerendering, isShell } = options as Record<string, boolean | undefined>
  return !!(isPrerendering || isShell)
}
