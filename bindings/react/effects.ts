// Tells the store when React is running effects, so that a write from one counts as a reaction.
import { detectReactions } from '../../src/for-bindings.js'
import { currentAct } from './internals.js'

/** Set from one of a hook's effects until the synchronous run ends, by when React has run the effects around it. */
let batch: { readonly act: unknown } | undefined

/** A test goes on in the same run after its `act` has run the effects, and what it does then is no reaction. */
const isInEffect = () => !!batch && batch.act === currentAct()

export function noteEffects(): void {
  if (isInEffect()) return
  detectReactions(isInEffect)
  batch = { act: currentAct() }
  void Promise.resolve().then(() => {
    batch = undefined
  })
}

/** A passive effect of each commit. Its clean-up comes ahead of all the effects of the next one. */
export function runEffects(): () => void {
  noteEffects()
  return noteEffects
}
