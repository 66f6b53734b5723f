import { BLOCKER_PATIENCE } from '../adapter/driver.js'
import { blockedMove } from './internals.js'
import type { Location } from './location.js'
import type { DataRouter } from './types.js'

/** The move that a blocker holds up, and how long writes wait for its answer. */
export function watchDialog(router: DataRouter) {
  let dialog: { move: Location; waitUntil: number } | undefined

  return {
    update() {
      const move = blockedMove(router)
      if (move !== dialog?.move) dialog = move && { move, waitUntil: performance.now() + BLOCKER_PATIENCE }
    },
    awaitsAnswer: () => !!dialog && performance.now() < dialog.waitUntil,
    /** A blocker that stops a write of ours has no move of the user's to protect. */
    exempt<Result>(write: () => Result): Result {
      const earlierMove = blockedMove(router)
      const result = write()
      if (dialog && dialog.move !== earlierMove) dialog.waitUntil = 0
      return result
    },
  }
}
