import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { detectReactions } from '../../src/for-bindings.js'
import type { Handle } from '../../src/index.js'
import { createBox } from './box.js'
import { findProvided, isInComponent, isOnServer, type Provided } from './context.js'
import { watchDeparture } from './life.js'

/** A handle on the current component's store. It listens only while an effect or some markup reads it. */
export interface Connection<Value> {
  handle(): Handle<Value, unknown>
  /** Gives a function that reads a part of the value. Its readers wake when that part changes, and for no other. */
  follow<Part>(pick: (value: Value) => Part): () => Part
  /** Every write is made in such a task. It is skipped in a server's render, and once the page has been left. */
  write(task: (handle: Handle<Value, unknown>) => void): void
  /** Starts again with a new handle, since the value of this one was changed in place. */
  reread(): void
}

export function connect<Value>(declare: (provided?: Provided) => Handle<Value, never>): Connection<Value> {
  const ofComponent = findProvided()
  const hasDeparted = ofComponent && !isOnServer() ? watchDeparture(ofComponent.store) : () => false
  detectReactions(isInComponent)

  // A module's param serves all of a server's requests, so it asks each time whose render this is.
  const isShared = !ofComponent && isOnServer()
  const provided = () => (isShared ? findProvided() : ofComponent)
  const create = () => untrack(() => declare(provided())) as Handle<Value, unknown>
  let own = create()
  const handle = () => (isShared ? create() : own)
  const lastReread = createBox<object>()
  let last: { value: Value } | undefined

  function read(): Value {
    if (!hasDeparted() || !last) last = { value: handle().getValue() }
    return last.value
  }

  function follow<Part>(pick: (value: Value) => Part) {
    const subscribe = createSubscriber(wake =>
      own.onChange((value, old) => {
        if (!Object.is(pick(value), pick(old))) untrack(wake)
      }),
    )
    return () => {
      subscribe()
      lastReread.get()
      // A router's source reads state of its own, on which the reader must not come to depend.
      return pick(untrack(read))
    }
  }

  return {
    handle,
    follow,
    write(task) {
      untrack(() => {
        if (provided()?.query === undefined && !hasDeparted()) task(handle())
      })
    },
    reread() {
      own = create()
      lastReread.set(own)
    },
  }
}
