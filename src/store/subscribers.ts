import { guarded } from '../history/guarded.js'
import { rootOf } from '../query/pairs.js'
import { forChangedRoots, type View } from './view.js'

/** Stands for any key. No real root holds a bracket. */
const EVERY_ROOT = '['

/** Looks at its value, and returns the call that tells the subscriber if it changed. */
type Look = () => () => void

interface Subscriber {
  readonly order: number
  readonly look: Look
}

export interface Subscribers {
  readonly byRoot: Map<string, Set<Subscriber>>
  /** Calls back when `read` gives something new, which it may when one of the keys changes. No keys means any key. */
  add<T>(keys: readonly string[], read: () => T, callback: (value: T, old: T) => void): () => void
  /** Marks those whose keys differ between two views. They are called at the end of the next `round`. */
  wake(before: View, after: View): void
  /** Runs a task and then calls the marked subscribers. Within a round it leaves those for the next one. */
  round(task: () => void): void
}

/** `onCount` is called after each subscriber comes or goes. */
export function createSubscribers(onCount: () => void): Subscribers {
  const byRoot = new Map<string, Set<Subscriber>>()
  const awake = new Set<Subscriber>()
  let added = 0
  let inRound = false

  const wakeRoot = (root: string) => byRoot.get(root)?.forEach(subscriber => awake.add(subscriber))

  return {
    byRoot,
    add(keys, read, callback) {
      const roots = keys.length ? keys.map(rootOf) : [EVERY_ROOT]
      const isSubscribed = () => byRoot.get(roots[0]!)?.has(subscriber)
      let known = read()
      const subscriber: Subscriber = {
        order: added++,
        look() {
          const old = known
          const value = isSubscribed() ? (known = read()) : old
          return () => isSubscribed() && !Object.is(value, old) && callback(value, old)
        },
      }
      for (const root of roots) byRoot.set(root, (byRoot.get(root) ?? new Set<Subscriber>()).add(subscriber))
      onCount()
      return () => {
        for (const root of roots)
          if (byRoot.get(root)?.delete(subscriber) && !byRoot.get(root)!.size) byRoot.delete(root)
        onCount()
      }
    },
    wake(before, after) {
      if (before === after) return
      wakeRoot(EVERY_ROOT)
      forChangedRoots(before, after, wakeRoot)
    },
    round(task) {
      if (inRound) return task()
      inRound = true
      try {
        task()
        while (awake.size) {
          const inOrder = [...awake].sort((a, b) => a.order - b.order)
          awake.clear()
          // All look before any is called, so that a subscriber's write cannot hide a value from the ones after it.
          inOrder.map(subscriber => subscriber.look()).forEach(guarded)
        }
      } finally {
        inRound = false
      }
    },
  }
}
