import { MAX_QUERY_LENGTH, type Pair } from '../query/pairs.js'
import { guarded } from './guarded.js'
import { EVERY_ROOT, type View } from './view.js'

/** Looks at its value. If that changed, returns the call that tells the subscriber. */
export type Check = () => (() => void) | undefined

export interface Subscribers {
  /** Returns the function that unsubscribes. */
  add(roots: readonly string[], check: Check): () => void
  /** Marks those whose keys differ between two views. They are called at the end of the next `round`. */
  wake(before: View, after: View): void
  /** Runs a task and then calls the marked subscribers. Within a round it leaves those for the next one. */
  round(task?: () => void): void
  any(): boolean
  clear(): void
}

const samePairs = (a: readonly Pair[], b: readonly Pair[] = []) =>
  a.length === b.length && a.every((pair, index) => pair.text === b[index]!.text)

export function createSubscribers(): Subscribers {
  const byRoot = new Map<string, Set<Check>>()
  const order = new Map<Check, number>()
  const awake = new Set<Check>()
  let added = 0
  let inRound = false

  const wakeRoot = (root: string) => byRoot.get(root)?.forEach(check => awake.add(check))

  function callAwake() {
    const checks = [...awake].filter(check => order.has(check)).sort((a, b) => order.get(a)! - order.get(b)!)
    awake.clear()
    // All look before any is called, so that a subscriber's write cannot hide a value from the ones after it.
    const calls = checks.map(check => check())
    calls.forEach((call, index) => call && order.has(checks[index]!) && guarded(call))
  }

  return {
    add(roots, check) {
      order.set(check, added++)
      for (const root of roots) byRoot.set(root, (byRoot.get(root) ?? new Set<Check>()).add(check))
      return () => {
        order.delete(check)
        for (const root of roots) {
          const checks = byRoot.get(root)
          if (checks?.delete(check) && !checks.size) byRoot.delete(root)
        }
      }
    },
    wake(before, after) {
      if (before === after) return
      // Past the size limit every param falls back to its default, whether its own text changed or not.
      const all = Math.max(before.query.length, after.query.length) > MAX_QUERY_LENGTH
      before.byRoot.forEach((pairs, root) => (all || !samePairs(pairs, after.byRoot.get(root))) && wakeRoot(root))
      after.byRoot.forEach((_, root) => before.byRoot.has(root) || wakeRoot(root))
      wakeRoot(EVERY_ROOT)
    },
    round(task) {
      if (inRound) return task?.()
      inRound = true
      try {
        task?.()
        while (awake.size) callAwake()
      } finally {
        inRound = false
      }
    },
    any: () => order.size > 0,
    clear() {
      order.clear()
      byRoot.clear()
    },
  }
}
