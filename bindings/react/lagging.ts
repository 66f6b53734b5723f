// While a transition is pending, the screen lags behind the store. A component that mounts then must lag with it.
import { startTransition, useLayoutEffect } from 'react'
import { queryWith } from '../../src/for-bindings.js'
import { isRenderForInput } from './internals.js'
import type { State } from './types.js'

/** A hook that shows an old value until a transition is committed. */
interface Lag {
  readonly handle: object
  /** What it shows meanwhile. */
  value: unknown
  /** The route on which the transition began. A hook that mounts on another starts with that route's own value. */
  readonly route: string
  /** Makes the transition that is being started commit together with its own. */
  tie(): void
}

/** By their connections. */
export const lags = /* @__PURE__ */ new Map<object, Lag>()

/** Whether the last of them to render was without the transition, in a render that has yet to be committed. */
let isRenderBehind = false

export function noteRender<Value, Input>(state: State<Value, Input>): void {
  if (lags.has(state.connection)) isRenderBehind = state.connection.isBehind(state)
}

export function noteCommit<Value, Input>(state: State<Value, Input>): void {
  isRenderBehind = false
  const lag = lags.get(state.connection)
  if (!lag) return
  if (state.connection.isBehind(state)) lag.value = state.value
  // The transition is on screen. Those who have yet to render it are hidden.
  else lags.clear()
}

/**
 * Starts a hook with the value on screen, and has it take the store's with the pending transition. React does not say
 * whether a first render is part of that transition. Where nothing else does, it is mended before the browser paints.
 */
export function useLateStart<Value, Input>(state: State<Value, Input>, valueIn: (query?: string) => Value): void {
  const { connection } = state
  const valueOnScreen = () => valueIn(queryWith(connection.handle!, lags.values()))

  if (!connection.hasJoined && (isRenderBehind || isRenderForInput())) {
    state.value = valueOnScreen()
    state.isHeld = !Object.is(state.value, valueIn())
  }

  useLayoutEffect(() => {
    if (connection.hasJoined) return
    connection.hasJoined = true
    const onScreen = valueOnScreen()
    if (!Object.is(onScreen, state.value)) connection.announce(onScreen, state.value as Value)
    if (Object.is(onScreen, valueIn())) return
    startTransition(() => {
      lags.forEach(lag => lag.tie())
      connection.announce(valueIn(), onScreen)
    })
  })
}
