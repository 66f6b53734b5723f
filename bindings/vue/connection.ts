import {
  computed,
  getCurrentInstance,
  getCurrentWatcher,
  inject,
  shallowRef,
  ssrContextKey,
  triggerRef,
  watch,
  type WatchCallback,
} from 'vue'
import { detectReactions } from '../../src/for-bindings.js'
import type { BindingOptions, Handle } from '../../src/index.js'
import { useLife } from './life.js'
import { owningComponent } from './owner.js'
import { useProvided } from './provided.js'
import { useStandIn } from './stand-in.js'
import { untracked } from './untracked.js'

/** A handle that follows its declaration, and lives as long as the current effect scope. */
export interface Connection<Value> {
  handle(): Handle<Value, unknown>
  /** While `handle` reads the query that a server rendered, the value there and the one in the URL. */
  standIn(): { rendered: Value; live: Value } | undefined
  /** Every write of a composable is made in such a task. It is skipped if the scope has ended or the page is hidden. */
  write(task: (handle: Handle<Value, unknown>) => void): void
  /** Calls `listen` now and for each new handle, while the page is shown. It returns the function that stops it. */
  attach(listen: (handle: Handle<Value, unknown>) => () => void): void
  /** Calls back now and after each change, while the page is shown. `old` is left out after a gap. */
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
  const life = inScope(() => useLife(owningComponent(), provided?.isLeaving))
  detectReactions(isInReaction)

  const rereads = shallowRef()
  const declared = computed(() => {
    // What was changed in place while the page slept is not to be read back either.
    void [rereads.value, life.listens()]
    return declare({ store, query: standIn() })
  })
  // Outside any watcher, so that a bad declaration throws at its caller.
  let handle = declared.value

  function attach(listen: (handle: Handle<Value, unknown>) => () => void) {
    const listenTo: WatchCallback<Handle<Value, unknown> | false> = (next, _, onCleanup) => {
      if (!next) return
      handle = next
      const stop = untracked(() => listen(next))
      if (lacksStore) stop()
      else onCleanup(stop)
    }
    inScope(() => watch(() => life.listens() && declared.value, listenTo, { immediate: true, flush: 'sync' }))
  }

  function follow(callback: (value: Value, old?: Value) => void) {
    function show(value: Value, old?: Value) {
      callback(value, old)
      life.changed()
    }
    attach(next => {
      const stop = next.onChange(show)
      show(next.getValue())
      return stop
    })
  }

  function write(task: (handle: Handle<Value, unknown>) => void) {
    untracked(() => {
      if (lacksStore || !life.isShown()) return
      task(handle)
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
    attach,
    follow,
    whileShown: life.whileShown,
    reread: () => triggerRef(rereads),
  }
}
