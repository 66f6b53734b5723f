import {
  computed,
  getCurrentInstance,
  getCurrentWatcher,
  inject,
  shallowRef,
  ssrContextKey,
  triggerRef,
  watch,
  watchSyncEffect,
} from 'vue'
import { detectReactions } from '../../src/for-bindings.js'
import type { BindingOptions, Handle } from '../../src/index.js'
import { owningComponent } from './internals.js'
import { useLife } from './life.js'
import { useProvided } from './provided.js'
import { readersOf, type Reader } from './readers.js'
import { useStandIn } from './stand-in.js'
import { untracked } from './untracked.js'

/** A handle that follows its declaration, and lives as long as the current effect scope. */
export interface Connection<Value> {
  handle(): Handle<Value, unknown>
  /** While `handle` reads the query that a server rendered, the value there and the one in the URL. */
  standIn(): { rendered: Value; live: Value } | undefined
  /** Every write of a composable is made in such a task. It is skipped if the scope has ended or the page is hidden. */
  write(task: (handle: Handle<Value, unknown>) => void): void
  /** Calls back now and after each change, while the page is shown. `old` is left out after a gap. Call it once. */
  follow(callback: (value: Value, old?: Value) => void): void
  /** Wraps the read of a ref that `follow` fills, so that a page on its way out does not see the next route's value. */
  whileShown<T>(read: () => T): () => T
  /** Starts again with a new handle, since the value of this one may have been changed in place. */
  reread(): void
}

/** There is a current instance in `setup` and in lifecycle hooks, and none in an event's handler. */
const isInReaction = () => getCurrentWatcher() ?? getCurrentInstance()

/** `declare` is called again when anything reactive that it read has changed. */
export function useConnection<Value>(declare: (options: BindingOptions) => Handle<Value, unknown>): Connection<Value> {
  const provided = useProvided()
  const store = provided?.store
  // On a server all requests share the default store, so a render neither reads, writes nor listens to it.
  const lacksStore = !provided && !!getCurrentInstance() && !!inject(ssrContextKey, null)
  const standIn = lacksStore ? () => '' : (provided?.standIn ?? useStandIn(provided?.query ?? ''))
  const inScope = <T>(task: () => T) => (provided?.scope ? (provided.scope.run(task) as T) : task())
  const readers = readersOf(store)
  const redeclareAll = () => readers.together('redeclare')
  const life = inScope(() => useLife(owningComponent(), redeclareAll, provided?.isLeaving))
  detectReactions(isInReaction)

  const rereads = shallowRef()
  const declared = computed(() => {
    // What was changed in place while the page slept is not to be read back either.
    void [rereads.value, life.listens()]
    return declare({ store, query: standIn() })
  })
  // Outside any watcher, so that a bad declaration throws at its caller.
  let handle = declared.value
  const wanted = () => life.listens() && declared.value
  /** Set while it listens to `handle`. */
  let listening: { value: Value; stop(): void } | undefined

  function follow(callback: (value: Value, old?: Value) => void) {
    function show(value: Value) {
      if (!listening || Object.is(value, listening.value)) return
      const old = listening.value
      listening.value = value
      callback(value, old)
      life.changed()
    }

    function stop() {
      listening?.stop()
      listening = undefined
    }

    function redeclare() {
      life.resumeIfShown()
      const next = wanted()
      if (!next || (listening && next === handle)) return
      stop()
      handle = next
      listening = { value: next.getValue(), stop: readers.subscribe(next, show) }
      callback(listening.value)
      life.changed()
    }

    function onNewHandle(next: Handle<Value, unknown> | false) {
      if (!next) stop()
      else if (!listening || next !== handle) redeclareAll()
    }

    if (lacksStore) return callback(handle.getValue())
    const reader: Reader = { redeclare, refresh: () => listening && show(handle.getValue()) }
    readers.all.add(reader)
    untracked(redeclare)
    inScope(() => {
      watch(wanted, onNewHandle, { flush: 'sync' })
      // Unlike a scope, such an effect also ends when a server has rendered.
      watchSyncEffect(onCleanup =>
        onCleanup(() => {
          readers.all.delete(reader)
          stop()
        }),
      )
    })
  }

  function write(task: (handle: Handle<Value, unknown>) => void) {
    untracked(() => {
      if (lacksStore || !life.isShown()) return
      task(handle)
      // Inside a subscriber or a synchronous watcher, the store would tell of it only after the round.
      if (listening && !Object.is(listening.value, handle.getValue())) readers.together('refresh')
      life.wakeIfShown()
    })
  }

  return {
    handle: () => handle,
    standIn() {
      const query = standIn()
      if (query === undefined) return undefined
      return { rendered: declare({ store, query }).getValue(), live: declare({ store }).getValue() }
    },
    write,
    follow,
    whileShown: life.whileShown,
    reread: () => triggerRef(rereads),
  }
}
