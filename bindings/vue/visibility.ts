import { onActivated, onDeactivated, shallowRef, type ComponentInternalInstance, type Ref } from 'vue'

/** Whether a KeepAlive above a component shows another child. */
function isPutAway(instance: ComponentInternalInstance | null): boolean {
  const parent = instance?.parent
  if (!parent) return false
  const { type, subTree } = parent
  return (type.name === 'KeepAlive' && !subTree.suspense && subTree.component !== instance) || isPutAway(parent)
}

export function useVisibility(instance: ComponentInternalInstance | null): {
  active: Ref<boolean>
  isHidden(): boolean
} {
  const active = shallowRef(true)
  if (instance) {
    onActivated(() => (active.value = true))
    onDeactivated(() => (active.value = false))
  }
  // The page's own watchers run between its hiding and `onDeactivated`, when the URL is already the next page's.
  return { active, isHidden: () => !active.value || isPutAway(instance) }
}
