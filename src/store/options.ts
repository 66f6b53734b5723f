import type { Issue } from '../codecs/problems.js'
import type { Source, UpdateMode } from '../history/source.js'
import type { Params } from './params.js'

/** How a write reaches the URL. A call's options override its handle's, and those the store's. */
export interface WriteOptions {
  /** `'push'` adds a history entry and `'replace'` changes the current one. `'push'` unless given. */
  updateMode?: UpdateMode
  /** Milliseconds for which the URL waits for a further write. The value changes at once. */
  debounce?: number
  /** Under a router, whether to run its loaders or server components again. */
  revalidate?: boolean
}

/** The options of a store. */
export interface ParamsOptions extends WriteOptions {
  /** Where the query lives. `searchSource()` unless given. */
  source?: Source
  /** Hears of URL text that a codec did not accept, when that text is first read. */
  onIssue?: (issue: Issue) => void
}

/** The options of a handle. */
export interface HandleOptions extends WriteOptions {
  /** Reads only what the URL shows, leaving out pending writes. For the fetch behind a debounced input. */
  settled?: boolean
}

/** The options of `paramHandle` and `groupHandle`. */
export interface BindingOptions extends HandleOptions {
  /** The default store unless given. */
  store?: Params
  /** Reads this query in place of the live one: what a server rendered, while its HTML is hydrated. */
  query?: string
  /**
   * For frameworks that declare a param anew on each render: the handle of the last one. It is returned if the
   * declaration is the same. Otherwise the new handle keeps those of its values that did not change.
   */
  reuse?: object
}

/** An option that is `undefined` overrides nothing. */
export const inherit = (options: WriteOptions | undefined, parent: WriteOptions | undefined): WriteOptions => ({
  updateMode: options?.updateMode ?? parent?.updateMode,
  debounce: options?.debounce ?? parent?.debounce,
  revalidate: options?.revalidate ?? parent?.revalidate,
})
