import { guarded } from '../history/guarded.js'
import { asReaction } from './reactions.js'
import type { Store } from './store.js'

/** Subscribes, and calls back at once. What that first call writes is delivered after it, as in any round. */
export function watchValue<T>(
  store: Store,
  keys: readonly string[],
  read: () => T,
  callback: (value: T) => void,
): () => void {
  const stop = store.subscribers.add(keys, read, value => callback(value))
  const callNow = () => guarded(() => callback(read()))
  store.update(() => asReaction(callNow))
  return stop
}
