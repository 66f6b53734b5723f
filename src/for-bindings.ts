// What the bindings in this package use of the core, beyond its public API.
export { defaultStoreRef, storeOf } from './handles/store-of.js'
export { setSource } from './store/control.js'
export { codecOf, createEditor, refuseCompound, type Draft } from './handles/field.js'
export { textFor } from './handles/field-text.js'
export type { FieldWith } from './handles/field-types.js'
export { hrefOf, type Href } from './handles/live-href.js'
export { statusOf } from './handles/status.js'
export { detectReactions } from './store/reactions.js'
