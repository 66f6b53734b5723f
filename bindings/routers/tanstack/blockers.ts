import { warnOnce } from '../../../src/codecs/unknown-options.js'
import type { UpdateMode } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'
import { BLOCKER_PATIENCE, type DriverHost } from '../adapter/driver.js'
import { intercept } from '../adapter/intercept.js'
import { waitWhile } from '../adapter/polling.js'
import { listBlockers, listsBlockers } from './internals.js'
import type { Blocker, History } from './types.js'

declare const process: { env: { NODE_ENV?: string } }

/** Hands a write of ours to the history, which asks the blockers unless it is told that they have agreed. */
type Commit = (agreed: boolean) => void

/** TanStack's history tells neither that it is waiting for a blocker, nor that one refused. */
export function watchBlockers(history: History, host: DriverHost) {
  const blockers = listBlockers(history)
  const watched = new WeakSet<Blocker>()
  /** The question that a blocker has yet to answer. */
  let question: { location: object; waitUntil: number } | undefined
  let announcedHref: string | undefined
  let caller: 'app' | 'adapter' = 'app'

  function asAdapter<Result>(task: () => Result): Result {
    caller = 'adapter'
    try {
      return task()
    } finally {
      caller = 'app'
    }
  }

  function watchQuestions(blocker: Blocker) {
    if (watched.has(blocker)) return
    watched.add(blocker)
    intercept(blocker, 'blockerFn', ask => {
      const answer = ask()
      const asked = { location: history.location, waitUntil: performance.now() + BLOCKER_PATIENCE }
      function close() {
        if (question === asked) question = undefined
      }
      question = asked
      Promise.resolve(answer).then(close, close)
      return answer
    })
  }

  for (const method of ['push', 'replace'] as const) {
    intercept(history, method, (proceed, [href]) => {
      announcedHref = undefined
      blockers().forEach(watchQuestions)
      if (caller === 'app' && blockers().length) {
        announcedHref = href
        host.departing(searchPart(href), method === 'push')
      }
      proceed()
    })
  }

  async function askEach(href: string, updateMode: UpdateMode, commit: Commit) {
    const currentLocation = history.location
    const { query } = searchPart(href)
    const nextLocation = { ...currentLocation, href, search: query && '?' + query }
    const action = updateMode === 'push' ? 'PUSH' : 'REPLACE'
    for (const blocker of blockers()) {
      const refused = await blocker.blockerFn({ currentLocation, nextLocation, action })
      if (refused) return
    }
    if (history.location === currentLocation) asAdapter(() => commit(true))
  }

  /** Where the list may lack a blocker, the history has to ask. It has answered once no question is open. */
  function letHistoryAsk(commit: Commit): Promise<void> | void {
    const { location } = history
    asAdapter(() => commit(false))
    if (history.location !== location) return
    try {
      if (process.env.NODE_ENV !== 'production' && !blockers().length) {
        warnOnce(
          'a write may resolve to false and still land, since this history does not list its blockers. ' +
            'Call tanstackRouterSource(router) before history.block(), or use TanStack Router 1.170.34 or later.',
        )
      }
    } catch {
      // A page with no bundler has no `process`.
    }
    return new Promise(resolve => setTimeout(resolve)).then(() => waitWhile(() => question?.location === location))
  }

  return {
    exist: () => blockers().length > 0,
    /** Whether a move waits for a blocker's answer. */
    holdMove: () => question?.location === history.location && performance.now() < question.waitUntil,
    /** Whether the move to this address was announced when it began. True once. */
    takeAnnouncement(href: string): boolean {
      if (href !== announcedHref) return false
      announcedHref = undefined
      return true
    },
    /** Commits a write of ours unless a blocker refuses it: at once, if there is none. */
    pass(href: string, updateMode: UpdateMode, commit: Commit): Promise<void> | void {
      if (!listsBlockers(history)) return letHistoryAsk(commit)
      return blockers().length ? askEach(href, updateMode, commit) : commit(false)
    },
  }
}
