import { keysResetBy } from '../codecs/resets.js'
import type { View } from '../store/view.js'
import type { ParamChange } from './shape.js'

/**
 * Adds the removal of the keys that the changed params reset. What an updater leaves as it was does not count as set,
 * since `old => ({ ...old, q })` passes every value on.
 */
export function withResets(changes: ParamChange[], view: () => View, byUpdater: boolean): ParamChange[] {
  const changed = changes.filter(change => change.effect === 'new value')
  const causes = changed.map(change => change.param).filter(param => param.resets.length)
  if (!causes[0]) return changes
  const owns = keysResetBy(causes, byUpdater ? changed : changes)
  const old = view()
    .pairs()
    .filter(pair => owns(pair.key))
  return [...changes, { param: causes[0], key: '', owns, old, pairs: [], effect: 'new value' }]
}
