import type { Patch, Schema, Values } from '../codecs/codec.js'
import type { Issue } from '../codecs/problems.js'
import type { StandingOptions, WriteOptions } from '../store/options.js'

/** A new value, or a function from the current value to one. `undefined` and `null` remove. */
export type Update<Value, Input = Value> = Input | null | undefined | ((current: Value) => Input | null | undefined)

/** One param, or a group of them. Every method works detached from its object. */
export interface Handle<Value, Input = Value> {
  /** The value, pending writes included. It is the same object until the param changes. */
  getValue(): Value
  /**
   * Changes the value at once. Resolves to true when the URL shows it, or to false if a navigation or a router's guard
   * dropped it; never rejects. Throws a `ParamError`, and changes nothing, if the codec does not accept the value.
   */
  setValue(update: Update<Value, Input>, options?: WriteOptions): Promise<boolean>
  /** The same as `setValue(undefined)`. */
  remove(options?: WriteOptions): Promise<boolean>
  /** Calls back after each change. Returns the function that unsubscribes. */
  onChange(callback: (value: Value, old: Value) => void): () => void
  /** Calls back now and after each change. Returns the function that unsubscribes. */
  watch(callback: (value: Value) => void): () => void
  /** The address that `setValue` would lead to, for `<a href>`. */
  href(update: Update<Value, Input>): string
  /** Why the URL's text was not accepted. Empty if it was. */
  getIssues(): Issue[]
}

/** A handle on a record of codecs. Its `setValue` takes any subset of the values, atomically. */
export type GroupHandle<S extends Schema> = Handle<Values<S>, Patch<Values<S>>>

/** The options of a handle. */
export interface HandleOptions extends StandingOptions {
  /** Reads only what the URL shows, leaving out pending writes. For the fetch behind a debounced input. */
  settled?: boolean
}

/** What a framework's binding may say of a handle besides. */
export interface HandleSetup extends HandleOptions {
  store?: object
  /** Reads this query in place of the live one: what a server rendered, while its HTML is hydrated. */
  query?: string
  /**
   * For frameworks that declare a param anew on each render: the handle of the last one. It is returned if the
   * declaration is the same. Otherwise the new handle keeps those of its values that did not change.
   */
  reuse?: object
}
