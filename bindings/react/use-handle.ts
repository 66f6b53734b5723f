import { startTransition, useCallback, useContext, useInsertionEffect, useState, useSyncExternalStore } from 'react'
import type { BindingOptions, Handle, HandleOptions } from '../../src/index.js'
import { ParamsContext, routing } from './context.js'

/** What a hook knows between renders. */
interface Memory<Value, Input> {
  /** The handle and the value of the last commit. */
  handle?: Handle<Value, Input>
  value?: Value
  /** Undefined until the first commit. */
  unmounted?: boolean
  subscribed?: Handle<Value, Input>
  setValue?: Handle<Value, Input>['setValue']
  serverHandle?: Handle<Value, Input>
  /** A router's move to another page, once announced. Renders that do not include it keep the last value. */
  move?: object
}

export function useHandle<Value, Input>(
  declare: (options: BindingOptions) => Handle<Value, Input>,
  options: HandleOptions | undefined,
): [Value, Handle<Value, Input>['setValue']] {
  const { store, query, arriving } = useContext(ParamsContext)
  const [{ memory }, renderAgain] = useState<{ memory: Memory<Value, Input> }>({ memory: {} })
  const [renderedMove, setRenderedMove] = useState<object>()
  const handle = declare({ ...options, store, query: arriving, reuse: memory.handle })
  memory.handle ??= handle

  const subscribe = useCallback(
    (notify: () => void) => {
      memory.subscribed = handle
      // `watch` fires at once, and so catches up with changes made while the component was hidden.
      const stop = handle.watch(latest => {
        // Joining the router's transition keeps a page that is being left from showing the next one's query.
        if (routing.inTransition) startTransition(() => setRenderedMove((memory.move = {})))
        else if (!Object.is(latest, memory.value)) notify()
      })
      return () => {
        memory.subscribed = undefined
        stop()
      }
    },
    [handle, memory],
  )
  const getValue = () => (memory.move === renderedMove ? handle.getValue() : (memory.value as Value))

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

  memory.setValue ??= (...args) => {
    // As with `useState`, a late call does nothing. It could only land on whatever page has come since.
    if (memory.unmounted) return Promise.resolve(false)
    const landed = memory.handle!.setValue(...args)
    // React subscribes some time after a commit. Until then a field would lose what is typed into it.
    const unheard = memory.unmounted === false && memory.subscribed !== memory.handle
    if (unheard && !Object.is(memory.handle!.getValue(), memory.value)) renderAgain({ memory })
    return landed
  }
  return [value, memory.setValue]
}
