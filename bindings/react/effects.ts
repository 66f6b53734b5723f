// Tells the store when React is running effects, so that a write from one counts as a reaction.
import { detectReactions } from '../../src/for-bindings.js'
import { reactInternals } from './internals.js'

declare const process: { env: { NODE_ENV?: string } }

/** Set from one of a hook's effects until the synchronous run ends, by when React has run the effects around it. */
let batch: { readonly act: unknown } | undefined

/** A test goes on in the same run after its `act` has run the effects, and what it does then is no reaction. */
function currentAct(): unknown {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const { actQueue, ReactCurrentActQueue } = reactInternals()
      return actQueue ?? ReactCurrentActQueue?.current
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}

const isInEffect = () => !!batch && batch.act === currentAct()

export function noteEffects(): void {
  if (isInEffect()) return
  detectReactions(isInEffect)
  batch = { act: currentAct() }
  void Promise.resolve().then(() => {
    batch = undefined
  })
}
