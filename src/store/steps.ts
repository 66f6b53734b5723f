// `updateMode: 'auto'`: which writes share a history entry, so that one Back undoes one thing that the person did.
import { watchGestures, type Gesture } from '../history/gestures.js'
import type { WriteOptions } from './options.js'
import { isReaction } from './reactions.js'
import type { Store } from './store.js'
import { agreeOn, type View } from './view.js'
import { stepOfCurrentEntry, stepOfRun, visitOf, type LastStep, type Step } from './visit.js'

/** Writes that ask for a history entry: their keys, and the query that they lead to. */
export interface Move {
  readonly keys: readonly string[]
  readonly view: View
}

/** Whether a write would undo the Back that led here. By its own keys, since the rest of its run may do the others. */
function undoesBack(store: Store, { keys, view }: Move): boolean {
  const { traversed, route } = store.place()
  const left = store.left()
  return !!traversed && left.route === route && keys.every(key => agreeOn(key, view, left.view))
}

function stepToJoin(store: Store, last: LastStep, move: Move, gesture?: Gesture, debounce?: number): Step | undefined {
  const isWaiting = [...store.writes.pending.values()].some(write => write.step === last.step)
  // With a debounce, each pause in the typing makes an entry.
  const hasPaused = debounce && gesture?.isTyping && !isWaiting
  if (gesture && gesture === last.gesture && !hasPaused) return last.step

  const hasPersonActed = watchGestures().acts !== last.acts
  if (hasPersonActed) return undefined
  if (isReaction() || (last.isArrival && undoesBack(store, move))) return isWaiting ? last.step : stepOfCurrentEntry()
}

export function stepFor(store: Store, move: Move, { updateMode = 'auto', debounce }: WriteOptions): Step {
  const { entry } = store.place()
  const visit = visitOf(entry)
  const { acts, current, latest } = watchGestures()
  // A reaction may come late, and still belongs to what the person did last.
  const gesture = current() ?? (isReaction() ? latest : undefined)
  const joined = updateMode === 'auto' ? stepToJoin(store, visit.lastStep, move, gesture, debounce) : undefined
  visit.lastStep = joined ? { ...visit.lastStep, acts } : { step: stepOfRun(entry), gesture, acts }
  return joined ?? visit.lastStep.step
}
