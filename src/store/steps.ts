// `updateMode: 'auto'`: the first write after an act of the person makes a history entry, and the others change it.
import { watchGestures } from '../history/gestures.js'
import type { WriteOptions } from './options.js'
import { isReaction } from './reactions.js'
import type { Store } from './store.js'
import { agreeOn, type View } from './view.js'
import { stepOfCurrentEntry, stepOfRun, visitOf, type Step } from './visit.js'

/** Writes that ask for a history entry: their keys, and the query that they lead to. */
export interface Move {
  readonly keys: readonly string[]
  readonly view: View
}

/** Where scripts play the person, each synchronous run that is not a reaction is an act. */
export const isScriptActing = (): boolean => (watchGestures().isScripted?.() ?? true) && !isReaction()

/** Whether Back or Forward led here, and no act of the person has been heard since. */
export function isJustBack(store: Store): boolean {
  const { entry, traversed } = store.place()
  const { isArrival, acts } = visitOf(entry).lastStep
  return !!(traversed && isArrival) && acts === watchGestures().acts
}

/** Whether a write would undo the Back that led here. By its own keys, since the rest of its run may do the others. */
function undoesBack(store: Store, { keys, view }: Move): boolean {
  const left = store.left()
  return isJustBack(store) && left.route === store.place().route && keys.every(key => agreeOn(key, view, left.view))
}

export function stepFor(store: Store, move: Move, { updateMode, debounce }: WriteOptions): Step {
  const { entry } = store.place()
  const visit = visitOf(entry)
  const last = visit.lastStep
  const { acts, current, latest } = watchGestures()
  const isByScript = isScriptActing()
  // However late a write comes, it belongs to what the person did last.
  const gesture = current() ?? (isByScript ? undefined : latest)

  function stepToJoin(): Step | undefined {
    const isWaiting = [...store.writes.pending.values()].some(write => write.step === last.step)
    // With a debounce, each pause in the typing makes an entry.
    const hasPaused = debounce && gesture?.isTyping && !isWaiting
    if (gesture && gesture === last.gesture && !hasPaused) return last.step
    // A click elsewhere makes a field send its `change`, so the writes of two acts come together, in either order.
    const isOwedEntry = current() && !gesture?.hasEntry && !last.isArrival && !isReaction()
    if (acts !== last.acts || isOwedEntry || (isByScript && !undoesBack(store, move))) return undefined
    return isWaiting ? last.step : stepOfCurrentEntry()
  }

  const joined = updateMode === 'push' ? undefined : stepToJoin()
  if (gesture && !joined) gesture.hasEntry = true
  visit.lastStep = joined ? { ...last, acts } : { step: stepOfRun(entry), gesture, acts }
  return joined ?? visit.lastStep.step
}
