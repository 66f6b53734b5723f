import { getCurrentInstance, onBeforeUnmount, onMounted, queuePostFlushCb, shallowRef } from 'vue'
import { hasBegunToRender, isHydrating } from './internals.js'

/**
 * While the current component is hydrated, gives the query that the server rendered, which stands in for the URL's.
 * Otherwise, and from the moment that it is mounted, gives `undefined`.
 */
export function useStandIn(renderedQuery: string): () => string | undefined {
  const instance = getCurrentInstance()
  if (!instance || !isHydrating(instance)) return () => undefined

  const query = shallowRef<string | undefined>(renderedQuery)
  function end() {
    query.value = undefined
  }
  // A store may be first used by a render, which is too late to add a hook.
  if (hasBegunToRender(instance)) queuePostFlushCb(end)
  else onMounted(end, instance)
  // A store outlives a component that is given up before it is mounted.
  onBeforeUnmount(end, instance)
  return () => query.value
}
