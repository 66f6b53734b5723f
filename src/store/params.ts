import type { Codec, Schema } from '../codecs/codec.js'
import { hashSource } from '../history/browser-source.js'
import { defaultStore, STORE } from './default-store.js'
import { groupHandle, type GroupHandle } from './group.js'
import type { Handle } from './handle.js'
import { createRaise } from './issues.js'
import { createModifiers, type Modifiers } from './modifiers.js'
import type { HandleOptions, ParamsOptions } from './options.js'
import { allLanded } from './pending.js'
import { paramHandle } from './single.js'
import { takeSnapshot, watchSnapshots, type Snapshot } from './snapshot.js'
import { createStore, type Store } from './store.js'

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

function flush(store: Store): Promise<boolean> {
  const writes = [...store.pending.values()]
  for (const write of writes) write.dueAt = 0
  if (writes.length) store.update(() => store.send(true))
  return allLanded(writes.map(write => write.landed))
}

function configure(store: Store, options: ParamsOptions): void {
  if (!('source' in options) || options.source === store.settings.source) {
    return void Object.assign(store.settings, options)
  }
  void flush(store)
  store.settle(store.pending, false)
  Object.assign(store.settings, options)
  if (store.settings.source || store.subscribers.byRoot.size) store.update(store.send)
}

function dispose(store: Store): void {
  store.subscribers.byRoot.clear()
  store.settle(store.pending, false)
  if (store.settings.source) store.update(store.send)
}

function expose(store: Store): Params {
  const handleFor = (target: string | Schema, second?: object, third?: HandleOptions): object =>
    typeof target === 'string'
      ? paramHandle(target, second as Codec<unknown>, { ...third, store: params })
      : groupHandle(target, { ...second, store: params })
  store.raise = createRaise(store)
  const modifiers = createModifiers(store)
  const methods = {
    [STORE]: store,
    snapshot: () => takeSnapshot(store),
    watch: (callback: (snapshot: Snapshot) => void) => watchSnapshots(store, callback),
    modifiers: () => modifiers,
    configure: (options: ParamsOptions) => configure(store, options),
    flush: () => flush(store),
    dispose: () => dispose(store),
  }
  const params = Object.defineProperty(Object.assign(handleFor, methods), 'useHash', {
    get: () => !!store.settings.source?.read().route.includes('#'),
    set: (useHash: boolean) => configure(store, { source: useHash ? hashSource() : undefined }),
  }) as unknown as Params
  return params
}

/** Makes a store beside the default one: on another source, for one request, or for one test. */
export const createParams = (options?: ParamsOptions): Params => expose(createStore({ ...options }))

/** The default store, on the URL's query. */
export const params: Params = /* @__PURE__ */ expose(defaultStore)
