import { getCurrentInstance, hasInjectionContext, inject, onMounted, shallowRef, ssrContextKey, watch } from 'vue'
import type { BindingOptions, Handle } from '../../src/index.js'
import { PROVIDED } from './plugin.js'
import { useVisibility } from './visibility.js'

/** A handle that follows its declaration, and lives as long as the current scope. */
export interface Connection<Value> {
  handle(): Handle<Value, unknown>
  /** Decodes the value anew, since the handle's own may have been changed in place. */
  reread(): Value
  mayWrite(): boolean
  /** Calls back now and after each change, while the component is shown. `old` is left out after a gap. */
  follow(callback: (value: Value, old?: Value) => void): void
}

export function useConnection<Value>(declare: (options: BindingOptions) => Handle<Value, unknown>): Connection<Value> {
  const instance = getCurrentInstance()
  const provided = hasInjectionContext() ? inject(PROVIDED, null) : null
  const onServer = !!instance && !!inject(ssrContextKey, null)
  const { active, isHidden } = useVisibility(instance)

  // A component has an element in the page before its first render only if it is being hydrated.
  const hydrating = !!instance?.vnode.el?.parentNode
  const renderedQuery = shallowRef(hydrating || (onServer && !provided) ? (provided?.query ?? '') : undefined)
  if (hydrating) onMounted(() => (renderedQuery.value = undefined))

  const create = () => declare({ store: provided?.store, query: renderedQuery.value })
  let handle: Handle<Value, unknown>
  let stopped = false

  return {
    handle: () => handle,
    reread: () => create().getValue(),
    mayWrite: () => !stopped && !isHidden() && !(onServer && !provided),
    follow(callback) {
      if (onServer) return callback((handle = create()).getValue())
      watch(
        () => active.value && create(),
        (next, _, onCleanup) => {
          if (!next) return
          handle = next
          stopped = false
          const stop = handle.onChange(callback)
          onCleanup(() => {
            stopped = true
            stop()
          })
          callback(handle.getValue())
        },
        { immediate: true, flush: 'sync' },
      )
    },
  }
}
