import { guarded, report } from '../history/guarded.js'
import { rootOf } from '../query/pairs.js'
import { changedRoots, type View } from './view.js'

/** Stands for any key. No real root holds a bracket. */
const EVERY_ROOT = '['

const LAST_ROUND = 1000

interface Subscriber {
  readonly order: number
  /** Reads its value, and returns the call that tells the subscriber if that changed. */
  look(): () => void
}

/** Who listens to which keys, and the order in which they hear of a change. */
export interface Subscribers {
  /** Calls back when `read` gives something new, which it may when one of the keys changes. No keys means any key. */
  add<T>(keys: readonly string[], read: () => T, callback: (value: T, old: T) => void): () => void
  isEmpty(): boolean
  clear(): void
  /** Marks those whose keys differ between two views, and those on any key. */
  wake(before: View, after: View): void
  /** Calls the marked subscribers. Those whom their writes mark are called in a further round. */
  deliver(): void
  /** The round that is being delivered, or 0. */
  round(): number
  /** Asked before each write. Those of the last round are refused, so that all subscribers end on the same values. */
  admitsWrite(): boolean
  /** The news is the outcome of these writes, so the count of rounds goes on from theirs, however late it comes. */
  continueRoundsFrom(writes: Iterable<{ readonly round: number }>): void
}

/** `onCount` is called after each subscriber comes or goes. */
export function createSubscribers(onCount: () => void): Subscribers {
  const byRoot = new Map<string, Set<Subscriber>>()
  const awake = new Set<Subscriber>()
  const restlessRoots = new Set<string>()
  let added = 0
  let round = 0
  let roundsBefore = 0
  let refusedWrites = 0

  function add<T>(keys: readonly string[], read: () => T, callback: (value: T, old: T) => void) {
    const roots = keys.length ? keys.map(rootOf) : [EVERY_ROOT]
    const isSubscribed = () => roots.some(root => byRoot.get(root)?.has(subscriber))
    let known = read()

    function look() {
      const old = known
      if (isSubscribed()) known = read()
      return () => {
        if (isSubscribed() && !Object.is(known, old)) callback(known, old)
      }
    }

    function remove() {
      for (const root of roots) {
        const neighbours = byRoot.get(root)
        neighbours?.delete(subscriber)
        if (!neighbours?.size) byRoot.delete(root)
      }
      onCount()
    }

    const subscriber: Subscriber = { order: added, look }
    added++
    for (const root of roots) byRoot.set(root, (byRoot.get(root) ?? new Set<Subscriber>()).add(subscriber))
    onCount()
    return remove
  }

  function rootsToWake(before: View, after: View): Iterable<string> {
    if (before === after || !byRoot.size) return []
    // Past the size limit every param falls back to its default, whether its own text changed or not.
    return before.isTooLong || after.isTooLong ? byRoot.keys() : changedRoots(before, after)
  }

  function wake(before: View, after: View) {
    byRoot.get(EVERY_ROOT)?.forEach(subscriber => awake.add(subscriber))
    for (const root of rootsToWake(before, after)) {
      byRoot.get(root)?.forEach(subscriber => awake.add(subscriber))
      if (Math.max(round, roundsBefore) > LAST_ROUND / 2) restlessRoots.add(root)
    }
  }

  function deliver() {
    for (round = roundsBefore + 1; awake.size && round <= LAST_ROUND; round++) {
      const inOrder = [...awake].sort((a, b) => a.order - b.order)
      awake.clear()
      // All look before any is called, so that a subscriber's write cannot hide a value from the ones after it.
      const calls = inOrder.map(subscriber => subscriber.look())
      calls.forEach(guarded)
    }
    if (awake.size || refusedWrites) {
      const keys = [...restlessRoots].join(', ')
      report(new Error(`liveparams: subscribers kept changing ${keys}, and were stopped after ${LAST_ROUND} rounds`))
      restlessRoots.clear()
      awake.clear()
    }
    round = 0
    roundsBefore = 0
    refusedWrites = 0
  }

  function admitsWrite() {
    if (round === LAST_ROUND) refusedWrites++
    return round < LAST_ROUND
  }

  function continueRoundsFrom(writes: Iterable<{ readonly round: number }>) {
    for (const write of writes) roundsBefore = Math.max(roundsBefore, write.round)
  }

  return {
    add,
    isEmpty: () => !byRoot.size,
    clear: () => byRoot.clear(),
    wake,
    deliver,
    round: () => round,
    admitsWrite,
    continueRoundsFrom,
  }
}
