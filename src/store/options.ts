import type { Source, UpdateMode } from '../history/source.js'

/** How a write reaches the URL. A call's options override its handle's, and those the store's. */
export interface WriteOptions {
  /**
   * `'push'` adds a history entry and `'replace'` changes the current one. `'auto'`, the default, adds one for each thing
   * that the person does: a click, a drag, a spell of typing.
   */
  updateMode?: UpdateMode | 'auto'
  /** Milliseconds for which the URL waits for a further write. The value changes at once. */
  debounce?: number
  /** Under a router, whether to run its loaders or server components again. */
  revalidate?: boolean
}

export interface StoreSettings extends WriteOptions {
  /** Where the query lives. `searchSource()` unless given. */
  source?: Source
}

/** An option that is `undefined` overrides nothing. */
export const inherit = (options: WriteOptions | undefined, parent: WriteOptions | undefined): WriteOptions => ({
  updateMode: options?.updateMode ?? parent?.updateMode,
  debounce: options?.debounce ?? parent?.debounce,
  revalidate: options?.revalidate ?? parent?.revalidate,
})
