import { guarded } from '../history/guarded.js'
import type { View } from './view.js'

/** Looks at its value. If that changed, returns the call that tells the subscriber. */
export type Check = () => (() => void) | undefined

export interface Subscribers {
  /** Each subscriber with its place in the order of calls. */
  readonly all: Map<Check, number>
  readonly byRoot: Map<string, Set<Check>>
  /** Returns the function that unsubscribes. */
  add(roots: readonly string[], check: Check): () => void
  /** Marks those whose keys differ between two views. They are called at the end of the next `round`. */
  wake(before: View, after: View): void
  /** Runs a task and then calls the marked subscribers. Within a round it leaves those for the next one. */
  round(task: () => void): void
}

export function createSubscribers(): Subscribers {
  const all = new Map<Check, number>()
  const byRoot = new Map<string, Set<Check>>()
  const awake = new Set<Check>()
  let added = 0
  let inRound = false

  function wakeChanged({ parts, tooLong }: View, other: View) {
    parts.forEach((part, root) => {
      // At the size limit every param falls back to its default, whether its own text changed or not.
      if (part !== other.parts.get(root) || tooLong !== other.tooLong)
        byRoot.get(root)?.forEach(check => awake.add(check))
    })
  }

  function callAwake() {
    const checks = [...awake].filter(check => all.has(check)).sort((a, b) => all.get(a)! - all.get(b)!)
    awake.clear()
    // All look before any is called, so that a subscriber's write cannot hide a value from the ones after it.
    checks.map(check => check()).forEach((call, index) => call && all.has(checks[index]!) && guarded(call))
  }

  return {
    all,
    byRoot,
    add(roots, check) {
      all.set(check, added++)
      for (const root of roots) byRoot.set(root, (byRoot.get(root) ?? new Set<Check>()).add(check))
      return () => {
        all.delete(check)
        for (const root of roots) {
          const checks = byRoot.get(root)
          if (checks?.delete(check) && !checks.size) byRoot.delete(root)
        }
      }
    },
    wake(before, after) {
      if (before === after) return
      wakeChanged(before, after)
      wakeChanged(after, before)
    },
    round(task) {
      if (inRound) return task()
      inRound = true
      try {
        task()
        while (awake.size) callAwake()
      } finally {
        inRound = false
      }
    },
  }
}
