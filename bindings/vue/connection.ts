import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  triggerRef,
  watch,
} from 'vue'
import type { BindingOptions, Handle } from '../../src/index.js'
import { PROVIDED } from './plugin.js'
import { trackHiding } from './visibility.js'

/** A handle that follows its declaration, and lives as long as the current scope. */
export interface Connection<Value> {
  handle(): Handle<Value, unknown>
  mayWrite(): boolean
  /** Calls back now and after each change, while the component is shown. `old` is left out after a gap. */
  follow(callback: (value: Value, old?: Value) => void): void
  /** Starts again with a new handle, since the value of this one may have been changed in place. */
  reread(): void
}

export function useConnection<Value>(declare: (options: BindingOptions) => Handle<Value, unknown>): Connection<Value> {
  const instance = getCurrentInstance()
  const provided = hasInjectionContext() ? inject(PROVIDED, null) : null
  const onServer = !!instance && !!inject(ssrContextKey, null)
  const isHidden = trackHiding(onServer ? null : instance)

  const active = shallowRef(true)
  if (instance) {
    onActivated(() => (active.value = true))
    onDeactivated(() => (active.value = false))
  }

  // A component has an element in the page before its first render only if it is being hydrated.
  const hydrating = !!instance?.vnode.el?.parentNode
  let stopped: boolean = onServer && !provided
  const renderedQuery = shallowRef(hydrating || stopped ? (provided?.query ?? '') : undefined)
  if (hydrating) onMounted(() => (renderedQuery.value = undefined))
  onScopeDispose(() => (stopped = true), true)

  const create = () => declare({ store: provided?.store, query: renderedQuery.value })
  let handle: Handle<Value, unknown>

  return {
    handle: () => handle,
    mayWrite: () => !stopped && !isHidden(),
    reread: () => triggerRef(active),
    follow(callback) {
      if (onServer) return callback((handle = create()).getValue())
      watch(
        () => active.value && create(),
        (next, _, onCleanup) => {
          if (!next) return
          handle = next
          onCleanup(handle.onChange(callback))
          callback(handle.getValue())
        },
        { immediate: true, flush: 'sync' },
      )
    },
  }
}
