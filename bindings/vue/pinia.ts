import { owningComponent } from './owner.js'

/** The key that Pinia's `skipHydrate` sets. It is private, and has no description in production. */
const isSkipMark = (key: string | symbol) =>
  typeof key === 'symbol' && (key.description ?? 'pinia:skipHydration') === 'pinia:skipHydration'

/**
 * Does what Pinia's `skipHydrate` does, without importing Pinia, for state that may be a store's. Otherwise Pinia would
 * assign the server's values to it, and so write them over the URL's.
 */
export function skippingHydration<State extends object>(state: State): State {
  if (owningComponent()) return state
  return new Proxy(state, {
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, key) ?? (isSkipMark(key) ? { configurable: true } : undefined),
  })
}
