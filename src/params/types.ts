import type { Codec, Schema } from '../codecs/codec.js'
import type { Issue } from '../codecs/problems.js'
import type { GroupHandle, Handle, HandleOptions } from '../handles/types.js'
import type { StoreSettings } from '../store/options.js'
import type { Modifiers } from './modifiers.js'
import type { Second, Target, Third } from './slips.js'
import type { Snapshot } from './snapshot.js'

/** The options of a store. */
export interface ParamsOptions extends StoreSettings {
  /** Hears of URL text that a codec did not accept, when that text is first read. */
  onIssue?: (issue: Issue) => void
}

// The compiler tries an interface's first declaration last, and of four overloads or more it reports only the last.
// `ReturnType` and `Parameters` still see the declaration below.
export interface Params {
  /** Not for calling. */
  (first: never, second?: never, third?: never): unknown
  /** Not for calling. It names the cause where a call fits no other form. */
  <A, B = undefined, const C = undefined>(first: Target<A>, second?: Second<A, B, C>, third?: Third<A, C>): unknown
}

/** A store of params. Call it for a handle. Every method works detached from its object. */
export interface Params {
  /** A handle on one param, as text. */
  (key: string, codec?: undefined, options?: HandleOptions): Handle<string | undefined>
  /** A handle on one typed param. */
  <T>(key: string, codec: Codec<T>, options?: HandleOptions): Handle<T>
  /** A handle on a record of codecs. */
  <S extends Schema>(schema: S, options?: HandleOptions): GroupHandle<S>
  snapshot(): Snapshot
  /** Calls back with a snapshot now and after each change. Returns the function that unsubscribes. */
  watch(callback: (snapshot: Snapshot) => void): () => void
  modifiers(): Modifiers
  /** Setting it is short for `configure({ source: hashSource() })`, or for going back to `searchSource()`. */
  useHash: boolean
  /** Changes the options that are given. Subscribers follow a new source; pending writes go to the old one first. */
  configure(options: ParamsOptions): void
  /** Sends pending writes now, whatever their debounce and the pacing. Resolves to whether they all landed. */
  flush(): Promise<boolean>
  /** Drops all subscribers and pending writes, and detaches from the source. */
  dispose(): void
}
