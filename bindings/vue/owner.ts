import { getCurrentInstance, getCurrentScope, type ComponentInternalInstance, type EffectScope } from 'vue'

type Scope = EffectScope & { parent?: Scope }

/**
 * The component whose life the current effect scope shares. A Pinia store or a shared composable has none, although
 * it is set up while its first user is the current instance.
 */
export function owningComponent(): ComponentInternalInstance | null {
  const instance = getCurrentInstance() as (ComponentInternalInstance & { scope: Scope }) | null
  let scope: Scope | undefined = getCurrentScope()
  while (scope && !scope.detached) scope = scope.parent
  return scope && scope === instance?.scope ? instance : null
}
