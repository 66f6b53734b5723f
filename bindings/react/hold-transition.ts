import { startTransition, version } from 'react'
import { isInTransition } from './internals.js'

let holds = 0

/**
 * Keeps the transition that made a write pending while a router loads for it. `loaded` must not wait for React to
 * commit, since React commits no transition until then.
 */
export function holdTransition(loaded: Promise<unknown>): void {
  // React 18 has no transitions that await.
  if (version.startsWith('18.')) return
  // A write that had to queue behind a held one is sent outside its transition.
  if (!holds && !isInTransition()) return
  holds++
  startTransition(async () => {
    await Promise.allSettled([loaded])
    // Time for the store to send that queued write.
    await new Promise(resolve => setTimeout(resolve))
    holds--
  })
}
