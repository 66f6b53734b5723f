import type { Issue } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { guarded } from '../history/guarded.js'
import type { Change } from './change.js'
import { storeOf } from './default-store.js'
import { inherit, type BindingOptions, type WriteOptions } from './options.js'
import { viewOf, type View } from './view.js'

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

interface Result {
  readonly value: unknown
  readonly issues: Issue[]
}

/** What sets a handle on one param apart from one on a group. */
export interface Shape<R extends Result> {
  /** None means any key. */
  readonly keys: readonly string[]
  /** Returns `earlier` if nothing that it read has changed. */
  read(view: View, earlier?: R): R
  changes(result: R, input: unknown): Change[]
}

/** The last view that a handle read, and what it found there. */
interface Cache<R> {
  view?: View
  result?: R
}

/** Where each handle came from: for `reuse`, and for the entry points that describe a handle. */
export const origins = /* @__PURE__ */ new WeakMap<
  object,
  { declared: unknown; options: object; cache: Cache<Result> }
>()

export function createHandle<R extends Result>(
  declared: unknown,
  bind: () => Shape<R>,
  { reuse, ...options }: BindingOptions = {},
): Handle<unknown> {
  const origin = origins.get(reuse!)
  if (sameData([origin?.declared, origin?.options], [declared, options])) return reuse as Handle<unknown>

  const store = storeOf(options.store)
  const shape = bind()
  const fixedView = options.query === undefined ? undefined : viewOf(options.query)
  const cache: Cache<R> = { result: origin?.cache.result as R | undefined }
  // Updaters, and the check for an unchanged value, always see the live query with the pending writes.
  const liveCache = options.settled || fixedView ? {} : cache

  function read(into = cache): R {
    const view = into === liveCache ? store.view() : (fixedView ?? store.view(true))
    if (view !== into.view) {
      const earlier = into.result
      into.view = view
      into.result = shape.read(view, earlier)
      if (into.result !== earlier && view !== fixedView) store.raise?.(into.result.issues)
    }
    return into.result!
  }

  function changesFor(update: unknown): Change[] {
    const input: unknown = typeof update === 'function' ? update(read(liveCache).value) : update
    return shape.changes(read(liveCache), input)
  }

  const getValue = () => read().value
  const handle: Handle<unknown> = {
    getValue,
    setValue: (update, writeOptions) => store.draft(changesFor(update), inherit(writeOptions, options)).commit(),
    remove: writeOptions => handle.setValue(undefined, writeOptions),
    onChange: callback => store.subscribe(shape.keys, getValue, callback),
    watch(callback) {
      const stop = handle.onChange(value => callback(value))
      store.subscribers.round(() => guarded(() => callback(getValue())))
      return stop
    },
    href: update => store.source().href(store.draft(changesFor(update)).query),
    getIssues: () => read().issues,
  }
  origins.set(handle, { declared, options, cache })
  return handle
}
