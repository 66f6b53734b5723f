import { errorFor, TOO_LONG } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { listenForActs } from '../store/arrivals.js'
import { commit, draft } from '../store/draft.js'
import type { WriteOptions } from '../store/options.js'
import { sorted, viewOf, type View } from '../store/view.js'
import { watchValue } from '../store/watch.js'
import { checkOptions } from './advice.js'
import { findOrigin, ORIGIN, type Origin } from './origin.js'
import { withResets } from './resets.js'
import type { Result, Shape } from './shape.js'
import { storeOf } from './store-of.js'
import type { Handle, HandleSetup } from './types.js'

/** `bind` is called only if the handle to reuse was declared differently. */
export function createHandle<R extends Result>(
  key: string | undefined,
  declared: unknown,
  bind: () => Shape<R>,
  { reuse, ...options }: HandleSetup = {},
): Handle<unknown> {
  const last = findOrigin(reuse) as Origin<R> | undefined
  if (last && key === last.key && sameData(declared, last.declared) && sameData(options, last.options)) {
    return reuse as Handle<unknown>
  }

  checkOptions('handle', options)
  const store = storeOf(options.store)
  listenForActs(store)
  const shape = bind()
  // The last result is carried over, so that values which a new declaration leaves alone stay the same objects.
  const origin: Origin<R> = { key, declared, options, store, shape, result: last?.result }
  const fixedView = options.query === undefined ? undefined : viewOf(options.query)

  /** Gives a function that decodes only when there is a new view. */
  function readerOf(cache: { result?: R }, getView: () => View): () => R {
    let lastView: View | undefined
    return () => {
      const view = getView()
      const earlier = cache.result
      if (earlier && view === lastView) return earlier
      const result = shape.read(view, earlier)
      const isNews = result !== earlier || !lastView
      lastView = view
      cache.result = result
      if (isNews && view !== fixedView) store.raise?.(result.issues)
      // `onIssue` may have written, and so have read a newer one.
      return cache.result
    }
  }
  const read = readerOf(origin, () => fixedView ?? store.view(options.settled))
  // Updaters, and the check for an unchanged value, always see the live query with the pending writes.
  const readLive = options.settled || fixedView ? readerOf({}, store.view) : read
  const getValue = () => read().value

  function changesFor(update: unknown) {
    const isUpdater = typeof update === 'function'
    const first = readLive()
    const input: unknown = isUpdater ? update(first.value) : update
    // The updater may have written, and so may `onIssue`.
    const result = isUpdater || first.issues.length ? readLive() : first
    return withResets(shape.changes(result, input), store.view, isUpdater)
  }

  function setValue(update: unknown, writeOptions?: WriteOptions) {
    checkOptions('write', writeOptions)
    const changes = changesFor(update)
    const drafted = draft(store, changes)
    if (drafted.view.isTooLong && changes[0]) throw errorFor(changes[0].param.key, TOO_LONG)
    if (update == null) store.lastRemoved = [...shape.params]
    return commit(store, drafted, writeOptions, options)
  }

  function href(update: unknown) {
    const { view } = draft(store, changesFor(update))
    return store.source().href((store.settings.sortKeys ? sorted(view) : view).query)
  }

  const handle = {
    [ORIGIN]: origin,
    getValue,
    setValue,
    remove: (writeOptions?: WriteOptions) => setValue(undefined, writeOptions),
    onChange: (callback: (value: unknown, old: unknown) => void) =>
      store.subscribers.add(shape.keys, getValue, callback),
    watch: (callback: (value: unknown) => void) => watchValue(store, shape.keys, getValue, callback),
    href,
    getIssues: () => read().issues,
  }
  return handle
}
