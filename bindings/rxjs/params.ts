import type { Observable } from 'rxjs'
import {
  params as defaultParams,
  type Codec,
  type Handle,
  type HandleOptions,
  type Infer,
  type Params,
  type Patch,
  type Schema,
  type Snapshot,
} from '../../src/index.js'
import { observe } from './observe.js'

export interface ObservableHandle<Value, Input = Value> extends Handle<Value, Input> {
  /** The current value on subscription, then each change. */
  observe(): Observable<Value>
}

export type ObservableParams = Observing & Params

interface Observing {
  (key: string, codec?: undefined, options?: HandleOptions): ObservableHandle<string | undefined>
  <T>(key: string, codec: Codec<T>, options?: HandleOptions): ObservableHandle<T>
  <S extends Schema>(schema: S, options?: HandleOptions): ObservableHandle<Infer<S>, Patch<Infer<S>>>
  /** A snapshot on subscription, then one after each change. */
  observe(): Observable<Snapshot>
}

function withObserve(store: Params): ObservableParams {
  function handleFor(...declaration: unknown[]) {
    const handle = Reflect.apply(store, undefined, declaration) as Handle<unknown>
    return Object.assign(handle, { observe: () => observe(handle) })
  }
  // By descriptors, so that `useHash` stays an accessor on the same store.
  Object.defineProperties(handleFor, Object.getOwnPropertyDescriptors(store))
  return Object.assign(handleFor, { observe: () => observe(store) }) as unknown as ObservableParams
}

/** The default store, with `observe()` on it and on its handles. */
export const params: ObservableParams = /* @__PURE__ */ withObserve(defaultParams)
