import type { UpdateMode } from '../../../src/history/source.js'
import { searchPart } from '../../../src/query/address.js'
import { BLOCKER_PATIENCE, type DriverHost } from '../common/driver.js'
import { intercept } from '../common/intercept.js'
import type { TanStackRouter } from './tanstack-types.js'

/** TanStack's history tells neither that it is waiting for a blocker, nor that one refused. */
export function watchBlockers(history: TanStackRouter['history'], host: DriverHost) {
  const blockers = () => history._getBlockers?.() ?? []
  const watched = new WeakSet<object>()
  let question: { location: object; until: number } | undefined
  let announcedHref: string | undefined
  let writing = false

  function timeAnswer(ask: () => unknown) {
    const answer = ask()
    const mine = (question = { location: history.location, until: performance.now() + BLOCKER_PATIENCE })
    const answered = () => question === mine && (question = undefined)
    Promise.resolve(answer).then(answered, answered)
    return answer
  }

  for (const method of ['push', 'replace'] as const) {
    intercept(history, method, (proceed, [href]) => {
      announcedHref = undefined
      if (writing || !blockers().length) return proceed()
      for (const blocker of blockers()) {
        if (!watched.has(blocker)) intercept(blocker, 'blockerFn', ask => (writing ? ask() : timeAnswer(ask)))
        watched.add(blocker)
      }
      announcedHref = href
      host.departing(searchPart(href), method === 'push')
      proceed()
    })
  }

  function asOwn<T>(task: () => T): T {
    writing = true
    try {
      return task()
    } finally {
      writing = false
    }
  }

  async function askEach(href: string, action: 'PUSH' | 'REPLACE', commit: () => void) {
    const currentLocation = history.location
    const { query } = searchPart(href)
    const move = { currentLocation, nextLocation: { ...currentLocation, href, search: query && '?' + query }, action }
    for (const blocker of blockers()) if (await asOwn(() => blocker.blockerFn(move))) return
    if (history.location === currentLocation) asOwn(commit)
  }

  return {
    /** Whether someone else's move waits for a blocker's answer. */
    holdMove: () => question?.location === history.location && performance.now() < question.until,
    /** Whether the move to this address was announced when it began. True once. */
    announced: (href: string) => href === announcedHref && !(announcedHref = undefined),
    /** Commits a write of ours unless a blocker refuses it: at once, if there is none. */
    ask: (href: string, updateMode: UpdateMode, commit: (asked: boolean) => void) =>
      blockers().length ? askEach(href, updateMode === 'push' ? 'PUSH' : 'REPLACE', () => commit(true)) : commit(false),
  }
}
