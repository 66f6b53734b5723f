// What the bindings in this package use of the core, beyond its public API.
export { defaultStoreRef, storeOf } from './handles/store-of.js'
export { setSource } from './store/control.js'
