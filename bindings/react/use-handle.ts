import {
  startTransition,
  useCallback,
  useContext,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import type { BindingOptions, Handle, HandleOptions } from '../../src/index.js'
import { ParamsContext, routing } from './provider.js'

/** What a hook knows between renders. */
interface Memory<Value, Input> {
  /** The handle and the value of the last commit. */
  handle?: Handle<Value, Input>
  value?: Value
  unmounted?: boolean
  serverHandle?: Handle<Value, Input>
  /** A router's move to another page, once announced. Renders that do not include it keep the last value. */
  move?: object
}

export function useHandle<Value, Input>(
  declare: (options: BindingOptions) => Handle<Value, Input>,
  options: HandleOptions | undefined,
): [Value, Handle<Value, Input>['setValue']] {
  const { store, query, arriving } = useContext(ParamsContext)
  const memory = useRef<Memory<Value, Input>>({}).current
  const [renderedMove, setRenderedMove] = useState<object>()
  const handle = declare({ ...options, store, query: arriving, reuse: memory.handle })
  memory.handle ??= handle

  const subscribe = useCallback(
    (notify: () => void) =>
      // `watch` fires at once, and so catches up with changes made while the component was hidden.
      handle.watch(latest => {
        // Joining the router's transition keeps a page that is being left from showing the next one's query.
        if (routing.inTransition) startTransition(() => setRenderedMove((memory.move = {})))
        else if (!Object.is(latest, memory.value)) notify()
      }),
    [handle, memory],
  )
  const getValue = () => (memory.move && memory.move !== renderedMove ? (memory.value as Value) : handle.getValue())

  function getServerValue() {
    // Read first, so that a value which the server rendered too stays the same object after hydration.
    handle.getValue()
    return (memory.serverHandle = declare({ store, query, reuse: memory.serverHandle ?? handle })).getValue()
  }

  const value = useSyncExternalStore(subscribe, getValue, getServerValue)

  // Not during the render, which React may discard; and ahead of all other effects, which may call the setter.
  useInsertionEffect(() => {
    Object.assign(memory, { handle, value, unmounted: false })
    return () => void (memory.unmounted = true)
  })

  // As with `useState`, a late call does nothing. It could only land on whatever page has come since.
  const setValue = useCallback<Handle<Value, Input>['setValue']>(
    (...args) => (memory.unmounted ? Promise.resolve(false) : memory.handle!.setValue(...args)),
    [memory],
  )
  return [value, setValue]
}
