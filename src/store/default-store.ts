import { createStore, type Store } from './store.js'

export const defaultStore = /* @__PURE__ */ createStore({})

/** Under this key a `Params` function holds its store. */
export const STORE = /* @__PURE__ */ Symbol()

export const storeOf = (params: object | undefined): Store =>
  params ? (params as { [STORE]: Store })[STORE] : defaultStore
