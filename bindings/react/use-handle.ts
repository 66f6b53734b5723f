import { useCallback, useContext, useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react'
import type { BindingOptions, Handle, HandleOptions } from '../../src/index.js'
import { connect, type Salvage } from './connection.js'
import { ParamsContext } from './context.js'

/** The base of the hooks. `declare` is called in each render, and gives `reuse` back if nothing has changed. */
export function useHandle<Value, Input>(
  declare: (options: BindingOptions) => Handle<Value, Input>,
  options: HandleOptions | undefined,
  salvage?: Salvage<Value, Input>,
): [Value, Handle<Value, Input>['setValue']] {
  const { store, query, arriving } = useContext(ParamsContext)
  const [change, setChange] = useState(() => connect(salvage))
  const { connection } = change
  const handle = declare({ ...options, store, query: arriving, reuse: connection.handle })
  connection.handle ??= handle

  function getServerValue() {
    // Read first, so that a value which the server rendered too stays the same object after hydration.
    handle.getValue()
    connection.serverHandle = declare({ store, query, reuse: connection.serverHandle ?? handle })
    return connection.serverHandle.getValue()
  }

  // A new function would make React read the store once more after each commit.
  const getValue = useCallback(() => connection.read(change, handle), [connection, change, handle])

  // Changes come as state, since a store's would leave their transition. This is for hydration, and for a change that
  // comes between the render and its commit.
  const value = useSyncExternalStore(connection.backUpUnmount, getValue, getServerValue)

  // Not during the render, which React may discard; and ahead of all other effects, which may write.
  useInsertionEffect(() => connection.mount(setChange), [connection])
  useInsertionEffect(() => connection.commit(change, handle, value))
  useEffect(() => connection.runEffects())

  return [value, connection.setValue]
}
