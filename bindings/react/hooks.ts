import {
  startTransition,
  useCallback,
  useContext,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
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
import { ParamsContext, routing } from './provider.js'

/** Takes a value or an updater, as the setter of `useState` does. It is the same function for the component's life. */
export type SetParam<Value, Input = Value> = Handle<Value, Input>['setValue']

function useHandle<Value, Input>(
  declare: (options: BindingOptions) => Handle<Value, Input>,
  options: HandleOptions | undefined,
): [Value, SetParam<Value, Input>] {
  const { store, query, arriving } = useContext(ParamsContext)
  const committed = useRef<{ handle: Handle<Value, Input>; value: Value }>(undefined)
  const hydrating = useRef<Handle<Value, Input>>(undefined)
  const handle = declare({ ...options, store, query: arriving, reuse: committed.current?.handle })

  // A router may render its move to another page in a transition. The hook joins that, and keeps its value in any render
  // before it, so that the page which is being left never shows the next one's query.
  const lastMove = useRef<object>(undefined)
  const [renderedMove, setRenderedMove] = useState<object>()
  const getValue = () =>
    lastMove.current && lastMove.current !== renderedMove ? committed.current!.value : handle.getValue()
  const subscribe = useCallback(
    (notify: () => void) =>
      // `watch` fires at once, and so catches up with changes made while the component was hidden.
      handle.watch(latest => {
        lastMove.current = routing.inTransition ? {} : undefined
        if (lastMove.current) startTransition(() => setRenderedMove(lastMove.current))
        else if (!Object.is(latest, committed.current!.value)) notify()
      }),
    [handle],
  )
  const getServerValue = () => (hydrating.current = declare({ store, query, reuse: hydrating.current })).getValue()
  const value = useSyncExternalStore(subscribe, getValue, getServerValue)

  committed.current ??= { handle, value }
  // Not during the render, which React may discard; and ahead of all other effects, which may call the setter.
  useInsertionEffect(() => void (committed.current = { handle, value }))

  const setValue = useCallback<SetParam<Value, Input>>((...args) => committed.current!.handle.setValue(...args), [])
  return [value, setValue]
}

/** `useState` for one param of the URL. Without a codec it is text. The codec and options may be written inline. */
export function useParam<T>(key: string, codec: Codec<T>, options?: HandleOptions): [T, SetParam<T>]
export function useParam(
  key: string,
  codec?: undefined,
  options?: HandleOptions,
): [string | undefined, SetParam<string | undefined>]
export function useParam<T>(key: string, codec?: Codec<T>, options?: HandleOptions): [T, SetParam<T>] {
  return useHandle(all => paramHandle(key, codec, all), options)
}

/** `useState` for a record of params. The setter takes any subset of them, and writes it atomically. */
export function useParamGroup<S extends Schema>(
  schema: S,
  options?: HandleOptions,
): [Infer<S>, SetParam<Infer<S>, Patch<Infer<S>>>] {
  return useHandle(all => groupHandle(schema, all) as Handle<Infer<S>, Patch<Infer<S>>>, options)
}
