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
  /** The keys that wake it. None means any key. */
  readonly keys: readonly string[]
  /** Returns `earlier` if nothing that it read has changed. */
  read(view: View, earlier?: R): R
  changes(result: R, input: unknown): Change[]
}

/** What a handle was made from, and what it last read. */
interface Origin<R> {
  /** Left out for a group. */
  readonly key: string | undefined
  /** The codec, or a group's schema. */
  readonly declared: unknown
  readonly options: BindingOptions
  result?: R
}

/** For `reuse`, and for the entry points that describe a handle. */
export const origins = /* @__PURE__ */ new WeakMap<object, Origin<Result>>()

export function createHandle<R extends Result>(
  key: string | undefined,
  declared: unknown,
  bind: () => Shape<R>,
  { reuse, ...options }: BindingOptions = {},
): Handle<unknown> {
  const last = origins.get(reuse!) as Origin<R> | undefined
  // The last result is carried over, so that values which a new declaration leaves alone stay the same objects.
  const origin = { key, declared, options, result: last?.result }
  if (sameData(origin, last)) return reuse as Handle<unknown>

  const store = storeOf(options.store)
  const shape = bind()
  const fixedView = options.query === undefined ? undefined : viewOf(options.query)

  function readerOf(cache: { result?: R }, getView: () => View): () => R {
    let lastView: View | undefined
    return () => {
      const earlier = cache.result
      const view = getView()
      if (view !== lastView) cache.result = shape.read((lastView = view), earlier)
      if (cache.result !== earlier && view !== fixedView) store.raise?.(cache.result!.issues)
      return cache.result!
    }
  }
  const read = readerOf(origin, () => fixedView ?? store.view(options.settled))
  // Updaters, and the check for an unchanged value, always see the live query with the pending writes.
  const readLive = options.settled || fixedView ? readerOf({}, store.view) : read

  function draft(update: unknown, writeOptions?: WriteOptions) {
    const { value } = readLive()
    const input: unknown = typeof update === 'function' ? update(value) : update
    // Read again, since `onIssue` or the updater may have written.
    return store.draft(shape.changes(readLive(), input), inherit(writeOptions, options))
  }

  const getValue = () => read().value
  const handle: Handle<unknown> = {
    getValue,
    setValue: (update, writeOptions) => draft(update, writeOptions).commit(),
    remove: writeOptions => draft(undefined, writeOptions).commit(),
    onChange: callback => store.subscribers.add(shape.keys, getValue, callback),
    watch(callback) {
      const stop = handle.onChange(value => callback(value))
      store.subscribers.round(() => guarded(() => callback(getValue())))
      return stop
    },
    href: update => store.source().href(draft(update).query),
    getIssues: () => read().issues,
  }
  origins.set(handle, origin)
  return handle
}
