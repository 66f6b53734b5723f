import type { Source, UpdateMode } from '../history/source.js'

/** How a write reaches the URL. A call's options override its handle's, and those the store's. */
export interface WriteOptions {
  /**
   * - `'auto'`, the default: the first write after an act of the person (a click, a drag, a word) adds a history entry,
   *   however late it comes. Every other write changes the current entry.
   * - `'back'`, for dialogs: the same, but removing the param goes Back if the previous entry is this page with just the
   *   query that would result, and else replaces.
   * - `'push'` adds an entry for each synchronous run of code, and `'replace'` adds none.
   */
  updateMode?: UpdateMode | 'auto' | 'back'
  /** Milliseconds for which the URL waits for a further write. The value changes at once. */
  debounce?: number
  /** Under a router, whether to run its loaders or server components again. */
  revalidate?: boolean
}

export interface StoreSettings extends WriteOptions {
  /** Where the query lives. `searchSource()` unless given. */
  source?: Source
  /** Writes and `href` give the pairs in the order of their keys, so that equal states have one URL for caches. */
  sortKeys?: boolean
  /** A development build logs each write, its history entry and its end, and each change from outside. */
  debug?: boolean
}

/** What a handle says of all its writes. */
export interface StandingOptions extends WriteOptions {
  /**
   * After Back or Forward, drops this handle's writes until the person acts. For a table or a map that resets its own
   * page or view when its inputs change.
   */
  keepOnBack?: boolean
}

/** An option that is `undefined` overrides nothing. */
export const inherit = (options: WriteOptions | undefined, parent: WriteOptions | undefined): WriteOptions => ({
  updateMode: options?.updateMode ?? parent?.updateMode,
  debounce: options?.debounce ?? parent?.debounce,
  revalidate: options?.revalidate ?? parent?.revalidate,
})
