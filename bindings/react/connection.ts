import { startTransition } from 'react'
import { isDerived, originOf } from '../../src/for-bindings.js'
import type { Handle } from '../../src/index.js'
import { noteEffects } from './effects.js'
import { FORGETS_CLEAN_UP, isInTransition } from './internals.js'
import { lags, noteCommit } from './lagging.js'
import { warnOfMovingDefault } from './moving-default.js'
import type { Connection, Parts, SetState, State } from './types.js'

declare const process: { env: { NODE_ENV?: string } }

/**
 * A component is on a `stand-in` when it was committed with the default in a server's HTML or the last page's value,
 * and is about to render again with the URL's.
 */
type Phase = 'rendering' | 'current' | 'stand-in' | 'unmounted'

/** StrictMode and `Activity` clean up a component's effects, and later connect them again. */
type Effects = 'not run' | 'connected' | 'cleaning up' | 'disconnected'

/** Makes a connection, and gives the first state of its hook. */
export function connect<Value, Input>(parts?: Parts<Value, Input>): State<Value, Input> {
  let phase: Phase = 'rendering'
  let effects: Effects = 'not run'
  let changes = 0
  let committedValue: Value
  let setState: SetState<Value, Input>
  let unsubscribe: (() => void) | undefined

  const liveHandle = () => connection.handle as Handle<Value, Input>
  const isBehind = (state: State<Value, Input>) => state.isHeld || state.changes < changes

  function announce(value: Value, old: Value) {
    const applyTo = parts?.rebase(old, value) ?? (() => value)
    const handle = liveHandle()
    const lag = lags.get(connection)
    if (!isInTransition()) {
      if (lag) lag.value = applyTo(lag.value as Value)
    } else if (effects === 'connected' && !isDerived(handle)) {
      lags.set(connection, { handle, value: old, tie, ...lag, route: originOf(handle).store.heardRoute() })
    }

    changes++
    update(state => ({ connection, changes: state.changes + 1, value: applyTo(state.value as Value) }))
  }

  function update(next: (state: State<Value, Input>) => State<Value, Input>) {
    try {
      // React warns of a transition that updates over ten components, but does not count those of a nested one.
      if (process.env.NODE_ENV !== 'production' && isInTransition()) return startTransition(() => setState(next))
    } catch {
      // A page with no bundler has no `process`.
    }
    setState(next)
  }

  /** React commits together the transitions that update one state. */
  const tie = () => update(state => ({ ...state }))

  function listen() {
    const last = unsubscribe
    unsubscribe = liveHandle().onChange(announce)
    // Only now, or the store would let go of its source in between.
    last?.()
  }

  function stopListening() {
    unsubscribe?.()
    unsubscribe = undefined
    lags.delete(connection)
  }

  function cleanUpEffects() {
    effects = 'cleaning up'
    lags.delete(connection)
    if (FORGETS_CLEAN_UP) stopListening()
    void Promise.resolve().then(() => {
      if (effects === 'cleaning up') effects = 'disconnected'
    })
  }

  const connection: Connection<Value, Input> = {
    isBehind,
    read(state, handle) {
      const value = handle.getValue()
      // Being behind says nothing of a declaration that reads something else.
      return isBehind(state) && Object.is(value, liveHandle().getValue()) ? (state.value as Value) : value
    },
    commit(state, handle, value) {
      noteEffects()
      const last = liveHandle()
      connection.handle = handle
      state.value = value
      committedValue = value
      phase = 'current'
      noteCommit(state)
      if (!isBehind(state) && !Object.is(value, handle.getValue())) phase = 'stand-in'
      if (handle !== last || !unsubscribe) listen()
      if (handle === last) return
      try {
        if (process.env.NODE_ENV !== 'production') warnOfMovingDefault(connection, last.getValue(), value)
      } catch {
        // A page with no bundler has no `process`.
      }
    },
    announce,
    mount(given) {
      setState = given
      return () => {
        phase = 'unmounted'
        stopListening()
      }
    },
    connectEffects() {
      effects = 'connected'
      if (!unsubscribe && phase !== 'unmounted') listen()
      return cleanUpEffects
    },
    setValue(update, options) {
      // As with `useState`, a late call does nothing. It could only land on whatever page has come since.
      if (phase === 'unmounted' || effects === 'cleaning up') return Promise.resolve(false)
      // Only the effects of its children come this early.
      if (effects === 'not run') noteEffects()
      const { getValue, setValue } = liveHandle()
      if (phase !== 'stand-in' || Object.is(committedValue, getValue())) return setValue(update, options)
      // An effect that saw a stand-in must not overwrite what the link says. An updater sees the real value.
      if (parts?.salvage) return setValue(parts.salvage(update, committedValue), options)
      return typeof update === 'function' ? setValue(update, options) : Promise.resolve(false)
    },
  }
  return { connection, changes }
}
