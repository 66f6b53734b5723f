import { useCallback, useContext, useInsertionEffect, useRef, useSyncExternalStore } from 'react'
import {
  groupHandle,
  paramHandle,
  type BindingOptions,
  type Codec,
  type Handle,
  type HandleOptions,
  type Infer,
  type Patch,
  type Schema,
} from '../../src/index.js'
import { ParamsContext } from './provider.js'

/** Takes a value or an updater, as the setter of `useState` does. It is the same function for the component's life. */
export type SetParam<Value, Input = Value> = Handle<Value, Input>['setValue']

function useHandle<Value, Input>(
  declare: (options: BindingOptions) => Handle<Value, Input>,
  options: HandleOptions | undefined,
): [Value, SetParam<Value, Input>] {
  const { store, query } = useContext(ParamsContext)
  const committed = useRef<Handle<Value, Input>>(undefined)
  const hydrating = useRef<Handle<Value, Input>>(undefined)

  const handle = declare({ ...options, store, reuse: committed.current })
  committed.current ??= handle
  // Not during the render, which React may discard; and ahead of all other effects, which may call the setter.
  useInsertionEffect(() => void (committed.current = handle), [handle])

  const getServerValue = () => (hydrating.current = declare({ store, query, reuse: hydrating.current })).getValue()
  // `watch` fires at once, which catches up with changes made while the component was hidden.
  const value = useSyncExternalStore(handle.watch, handle.getValue, getServerValue)
  const setValue = useCallback<SetParam<Value, Input>>((update, more) => committed.current!.setValue(update, more), [])
  return [value, setValue]
}

/** `useState` for one param of the URL. Without a codec it is text. The codec and options may be written inline. */
export function useParam<T = string | undefined>(
  key: string,
  codec?: Codec<T>,
  options?: HandleOptions,
): [NoInfer<T>, SetParam<NoInfer<T>>] {
  return useHandle(all => paramHandle(key, codec, all), options)
}

/** `useState` for a record of params. The setter takes any subset of them, and writes it atomically. */
export function useParamGroup<S extends Schema>(
  schema: S,
  options?: HandleOptions,
): [Infer<S>, SetParam<Infer<S>, Patch<Infer<S>>>] {
  return useHandle(all => groupHandle(schema, all) as Handle<Infer<S>, Patch<Infer<S>>>, options)
}
