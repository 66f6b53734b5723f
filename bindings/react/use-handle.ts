import { useCallback, useContext, useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react'
import type { BindingOptions, Handle, HandleOptions } from '../../src/index.js'
import { connect } from './connection.js'
import { ParamsContext } from './context.js'
import { runEffects } from './effects.js'
import { lags, noteRender, useLateStart } from './lagging.js'
import type { Parts } from './types.js'

/** What a hook has in one render. */
export interface Reading<Value, Input> {
  readonly value: Value
  readonly setValue: Handle<Value, Input>['setValue']
  readonly handle: Handle<Value, Input>
  /** A transition holds a change back from this render. */
  readonly isBehind: boolean
}

/** The base of the hooks. `declare` is called in each render, and gives `reuse` back if nothing has changed. */
export function useHandle<Value, Input>(
  declare: (options: BindingOptions) => Handle<Value, Input>,
  options: HandleOptions | undefined,
  parts?: Parts<Value, Input>,
): Reading<Value, Input> {
  const { store, query, arriving } = useContext(ParamsContext)
  const [state, setState] = useState(() => connect(parts))
  const { connection } = state
  const handle = declare({ ...options, store, query: arriving, reuse: connection.handle })
  connection.handle ??= handle

  function valueIn(query?: string) {
    // Read first, so that a value which the other query has too stays the same object afterwards.
    const value = handle.getValue()
    if (query === undefined) return value
    connection.fixedHandle = declare({ store, query, reuse: connection.fixedHandle ?? handle })
    return connection.fixedHandle.getValue()
  }

  // Decided once for the hook's life, so that its hooks keep their order. A settled reader follows the URL alone.
  connection.isLate ??= lags.size > 0 && arriving === undefined && !options?.settled
  // eslint-disable-next-line react-hooks/rules-of-hooks
  if (connection.isLate) useLateStart(state, valueIn)
  noteRender(state)

  // A new function would make React read the store once more after each commit.
  const getValue = useCallback(() => connection.read(state, handle), [connection, state, handle])

  // Changes come as state, since a store's would leave their transition. This is for hydration, and for a change that
  // comes between the render and its commit.
  const value = useSyncExternalStore(connection.connectEffects, getValue, () => valueIn(query))

  // Not during the render, which React may discard; and ahead of all other effects, which may write.
  useInsertionEffect(() => connection.mount(setState), [connection])
  useInsertionEffect(() => connection.commit(state, handle, value))
  useEffect(runEffects)

  return { value, setValue: connection.setValue, handle, isBehind: connection.isBehind(state) }
}
