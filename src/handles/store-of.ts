import type { Param } from '../codecs/param.js'
import type { Issue } from '../codecs/problems.js'
import { createStore, type Store } from '../store/store.js'

/** A store, with a place for what only typed readers find out. */
export interface TypedStore extends Store {
  /** Set with the store's public face, since only that takes an `onIssue`. */
  raise?(issues: Issue[]): void
  /** The params of the last `remove`. It empties a field of refused text, even if that changes no value. */
  lastRemoved?: readonly Param[]
}

export const defaultStore: TypedStore = /* @__PURE__ */ createStore({})

/**
 * Under this key a `Params` function holds its store, for the hooks of any copy of the library. The number changes
 * whenever a member of `Store` does.
 */
export const STORE = /* @__PURE__ */ Symbol.for('liveparams.store.1')

export function storeOf(params: object | undefined): TypedStore {
  const store = params ? (params as { [STORE]?: TypedStore })[STORE] : defaultStore
  if (!store) throw new TypeError('Expected a store from createParams, of the same version of liveparams')
  return store
}

/** Stands for the default store as a handle's `store` option, and brings none of `params` into a bundle. */
export const defaultStoreRef: object = /* @__PURE__ */ (() => ({ [STORE]: defaultStore }))()
