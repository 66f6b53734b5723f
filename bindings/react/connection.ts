import { startTransition, version } from 'react'
import type { Handle, Update } from '../../src/index.js'
import { noteEffects } from './effects.js'
import { isInTransition } from './in-transition.js'
import { warnOfMovingDefault } from './moving-default.js'

declare const process: { env: { NODE_ENV?: string } }

/** A hook's React state. Each change of the value makes a new one, which renders in the transition that caused it. */
export interface Change<Value, Input> {
  readonly connection: Connection<Value, Input>
  value?: Value
}

/** What is left of an update that was decided on a stand-in for the URL's value, if anything. */
export type Salvage<Value, Input> = (update: Update<Value, Input>, standIn: Value) => Update<Value, Input>

/** Ties one hook to the store for the life of its component. */
export interface Connection<Value, Input> {
  /** The handle of the last commit, or of the first render. */
  handle?: Handle<Value, Input>
  /** The handle on the query that a server rendered. */
  serverHandle?: Handle<Value, Input>
  /** The value for a render that includes this change and no later one. */
  read(change: Change<Value, Input>, handle: Handle<Value, Input>): Value
  commit(change: Change<Value, Input>, handle: Handle<Value, Input>, value: Value): void
  /** An insertion effect. Unlike the other kinds it lasts while `Activity` or `Suspense` hides the component. */
  mount(setChange: (change: Change<Value, Input>) => void): () => void
  /** A passive effect. */
  backUpUnmount(): () => void
  /** A passive effect of each commit. Its clean-up comes ahead of all the effects of the next one. */
  runEffects(): () => void
  setValue: Handle<Value, Input>['setValue']
}

/**
 * A component is `behind` when it was committed with a stand-in, such as the default in a server's HTML or the last
 * page's value, and is about to render again with the URL's.
 */
type Phase = 'rendering' | 'current' | 'behind' | 'unmounted'

/** These skip the clean-up of an insertion effect if the component is removed while it is suspended. */
const REACT_FORGETS_CLEAN_UP = /* @__PURE__ */ /^(18|19\.[01])\./.test(version)

/** Makes a connection, and gives the first state of its hook. */
export function connect<Value, Input>(salvage?: Salvage<Value, Input>): Change<Value, Input> {
  let phase: Phase = 'rendering'
  let committedValue: Value
  let hasRunEffects = false
  let render: (change: Change<Value, Input>) => void
  let unsubscribe: (() => void) | undefined

  const liveHandle = () => connection.handle as Handle<Value, Input>

  function announce(value: Value) {
    latest = { connection, value }
    try {
      // React warns of a transition that updates over ten components, but does not count those of a nested one.
      if (process.env.NODE_ENV !== 'production' && isInTransition()) return startTransition(() => render(latest))
    } catch {
      // A page with no bundler has no `process`.
    }
    render(latest)
  }

  function listen() {
    const last = unsubscribe
    unsubscribe = liveHandle().onChange(announce)
    // Only now, or the store would let go of its source in between.
    last?.()
  }

  function stopListening() {
    unsubscribe?.()
    unsubscribe = undefined
  }

  const connection: Connection<Value, Input> = {
    read(change, handle) {
      const value = handle.getValue()
      if (change === latest) return value
      // A transition holds a later change back. That says nothing of a declaration that reads something else.
      return Object.is(value, liveHandle().getValue()) ? (change.value as Value) : value
    },
    commit(change, handle, value) {
      noteEffects()
      const last = liveHandle()
      connection.handle = handle
      change.value = value
      committedValue = value
      phase = change === latest && !Object.is(value, handle.getValue()) ? 'behind' : 'current'
      if (handle !== last || !unsubscribe) listen()
      if (handle === last) return
      try {
        if (process.env.NODE_ENV !== 'production') warnOfMovingDefault(connection, last.getValue(), value)
      } catch {
        // A page with no bundler has no `process`.
      }
    },
    mount(setChange) {
      render = setChange
      return () => {
        phase = 'unmounted'
        stopListening()
      }
    },
    backUpUnmount() {
      // StrictMode runs the clean-up, and then this again.
      if (!unsubscribe && phase !== 'unmounted') listen()
      return REACT_FORGETS_CLEAN_UP ? stopListening : () => {}
    },
    runEffects() {
      hasRunEffects = true
      noteEffects()
      return noteEffects
    },
    setValue(update, options) {
      // As with `useState`, a late call does nothing. It could only land on whatever page has come since.
      if (phase === 'unmounted') return Promise.resolve(false)
      // Only the effects of its children come this early.
      if (!hasRunEffects) noteEffects()
      const { getValue, setValue } = liveHandle()
      if (phase !== 'behind' || Object.is(committedValue, getValue())) return setValue(update, options)
      // An effect that saw a stand-in must not overwrite what the link says. An updater sees the real value.
      if (salvage) return setValue(salvage(update, committedValue), options)
      return typeof update === 'function' ? setValue(update, options) : Promise.resolve(false)
    },
  }
  let latest: Change<Value, Input> = { connection }
  return latest
}
