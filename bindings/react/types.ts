import type { Handle, Update } from '../../src/index.js'

/** A hook's React state. Each change of the value makes a new one, which renders in the transition that caused it. */
export interface State<Value, Input> {
  readonly connection: Connection<Value, Input>
  /** How many changes it includes. React skips those of a pending transition, and still applies later ones. */
  readonly changes: number
  value?: Value
  /** It is the first state of a hook that starts with the value on screen, and not with the store's. */
  isHeld?: boolean
}

/** What a hook on several params does for each of them apart. */
export interface Parts<Value, Input> {
  /** What is left of an update that was decided on a stand-in for the URL's value, if anything. */
  salvage?(update: Update<Value, Input>, standIn: Value): Update<Value, Input>
  /** Gives a function that applies a change to a value that lacks an earlier one. */
  rebase(old: Value, value: Value): (shown: Value) => Value
}

export type SetState<Value, Input> = (next: (state: State<Value, Input>) => State<Value, Input>) => void

/** Ties one hook to the store for the life of its component. */
export interface Connection<Value, Input> {
  /** The handle of the last commit, or of the first render. */
  handle?: Handle<Value, Input>
  /** The handle on the query that a server rendered, or that the screen showed as the hook mounted. */
  fixedHandle?: Handle<Value, Input>
  /** It mounts while a transition is pending. */
  isLate?: boolean
  /** It has since become part of that transition. */
  hasJoined?: boolean
  /** Whether a transition holds a change back from a render with this state. */
  isBehind(state: State<Value, Input>): boolean
  read(state: State<Value, Input>, handle: Handle<Value, Input>): Value
  commit(state: State<Value, Input>, handle: Handle<Value, Input>, value: Value): void
  /** Renders a change, in the transition that is running if there is one. */
  announce(value: Value, old: Value): void
  /** An insertion effect. Unlike the other kinds it lasts while `Activity` or `Suspense` hides the component. */
  mount(setState: SetState<Value, Input>): () => void
  /** A passive effect, which comes ahead of the component's own. */
  connectEffects(): () => void
  setValue: Handle<Value, Input>['setValue']
}
