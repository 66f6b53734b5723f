import { assertNotInReactiveContext, untracked } from '@angular/core'
import { detectReactions } from '../../src/for-bindings.js'

/** Set during an effect's write, which `untracked` hides from Angular. */
let isWritingForEffect = false

function isInEffect(): boolean {
  try {
    // Angular's one public way to tell. Of its reactive contexts only an effect may write.
    assertNotInReactiveContext(isInEffect)
    return isWritingForEffect
  } catch {
    return true
  }
}

/** Makes the writes of effects count as reactions, which Back does not stop at. */
export const detectEffects = (): void => detectReactions(isInEffect)

/** An effect that writes must not come to depend on what the write, or a subscriber, reads. */
export function writeUntracked(write: () => void): void {
  const before = isWritingForEffect
  isWritingForEffect = isInEffect()
  try {
    untracked(write)
  } finally {
    isWritingForEffect = before
  }
}
