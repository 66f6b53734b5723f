import type { Codec, Schema } from '../codecs/codec.js'
import { checkOptions } from '../handles/advice.js'
import { createGroupHandle } from '../handles/group.js'
import { createSingleHandle } from '../handles/single.js'
import { defaultStore, STORE, type TypedStore } from '../handles/store-of.js'
import type { HandleOptions } from '../handles/types.js'
import { hashSource } from '../history/browser-source.js'
import { listenForActs } from '../store/arrivals.js'
import { dispose, flush, setSource } from '../store/control.js'
import { createStore, type Store } from '../store/store.js'
import { createRaise } from './issues.js'
import { createModifiers } from './modifiers.js'
import { warnOfSharedSource } from './shared-source-warning.js'
import { takeSnapshot, watchSnapshots, type Snapshot } from './snapshot.js'
import type { Params, ParamsOptions } from './types.js'

function configure(store: Store, options: ParamsOptions): void {
  checkOptions('store', options)
  const { source, ...others } = options
  Object.assign(store.settings, others)
  if (!('source' in options)) return
  if (store === defaultStore) warnOfSharedSource(source, store.settings.source)
  setSource(store, source)
}

function expose(store: TypedStore): Params {
  const handleFor = (target: string | Schema, second?: object, third?: HandleOptions): object =>
    typeof target === 'string'
      ? createSingleHandle(target, second as Codec<unknown>, { ...third, store: params })
      : createGroupHandle(target, { ...second, store: params })
  store.raise = createRaise(store)
  const modifiers = createModifiers(store)
  const methods = {
    [STORE]: store,
    snapshot: () => takeSnapshot(store),
    watch: (callback: (snapshot: Snapshot) => void) => watchSnapshots(store, callback),
    modifiers() {
      listenForActs(store)
      return modifiers
    },
    configure: (options: ParamsOptions) => configure(store, options),
    flush: () => flush(store),
    dispose: () => dispose(store),
  }
  const params = Object.defineProperty(Object.assign(handleFor, methods), 'useHash', {
    get: () => !!store.settings.source?.read().route.includes('#'),
    set: (useHash: boolean) => setSource(store, useHash ? hashSource() : undefined),
  }) as unknown as Params
  return params
}

/** Makes a store beside the default one: on another source, for one request, or for one test. */
export function createParams(options?: ParamsOptions): Params {
  checkOptions('store', options)
  return expose(createStore({ ...options }))
}

/** The default store, on the URL's query. */
export const params: Params = /* @__PURE__ */ expose(defaultStore)
