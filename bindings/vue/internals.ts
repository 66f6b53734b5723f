// All that the binding uses of Vue and Pinia beyond their documented API. Each use says what happens without it.
import { getCurrentInstance, getCurrentScope, reactive, type ComponentInternalInstance, type EffectScope } from 'vue'

type Instance = ComponentInternalInstance
type Scope = EffectScope & { parent?: Scope }

/**
 * Holds back all watchers, synchronous ones too, until a task has ended. Vue exports no batch, but runs the `push` of a
 * reactive array in one. Where it does not, the task still runs, and synchronous watchers see each of its steps.
 */
export function asOneChange(task: () => void): void {
  const errors: unknown[] = []
  function push() {
    try {
      task()
    } catch (error) {
      // Thrown from here, it would leave the batch open for ever.
      errors.push(error)
    }
  }
  reactive(Object.assign([], { push })).push()
  if (errors.length) throw errors[0]
}

/**
 * The component whose life the current effect scope shares. A Pinia store or a shared composable has none, although
 * it is set up while its first user is the current instance. Only the chain of scopes tells them apart. Without it no
 * composable has an owner, and so each follows the URL until its scope ends.
 */
export function owningComponent(): Instance | null {
  const instance = getCurrentInstance() as (Instance & { scope?: Scope }) | null
  let scope: Scope | undefined = getCurrentScope()
  while (scope && !scope.detached) scope = scope.parent
  return scope && scope === instance?.scope ? instance : null
}

/** The component that a KeepAlive shows, or is about to. */
function shownBy({ subTree }: Partial<Instance>) {
  const suspense = subTree?.suspense
  return (suspense ? (suspense.pendingBranch ?? suspense.activeBranch) : subTree)?.component
}

/**
 * Gives a function that says whether KeepAlive hides a component, or nothing if no KeepAlive can. Its hooks come too
 * late for that: a page's watchers run before `onDeactivated`, when the URL is already the next page's, and again
 * before `onActivated`. Where the tree cannot be read, those hooks are what is left.
 */
export function trackHiding(instance: Instance | null): (() => boolean) | undefined {
  const kept: { page: Instance; keeper: Instance }[] = []
  for (let page = instance; page?.parent; page = page.parent) {
    const keeper = page.parent
    const isKept = keeper.type.name === 'KeepAlive' && (shownBy(keeper) === page || page.isDeactivated)
    if (isKept) kept.push({ page, keeper })
  }
  if (kept.length) return () => kept.some(({ page, keeper }) => shownBy(keeper) !== page)
}

/**
 * Vue does not say that it is hydrating, but only then has a component an element in the page before its first render.
 * Without that sign it starts with the URL's values, and Vue mends the HTML where they differ.
 */
export const isHydrating = ({ vnode, isMounted }: Partial<Instance>): boolean => !!vnode?.el?.parentNode && !isMounted

/** Whether `setup` is over, so that it is too late to add a hook. Without the sign, it is taken not to be. */
export const hasBegunToRender = ({ update }: Partial<Instance>): boolean => !!update

/** The key that Pinia's `skipHydrate` sets. It is private, and has no description in production. */
const isSkipMark = (key: string | symbol) =>
  typeof key === 'symbol' && (key.description ?? 'pinia:skipHydration') === 'pinia:skipHydration'

/**
 * Does what Pinia's `skipHydrate` does, without importing Pinia, for state that may be a store's. Otherwise Pinia would
 * assign the server's values to it, and so write them over the URL's. Under a Pinia with another mark, the app can call
 * `skipHydrate` itself.
 */
export function skippingHydration<State extends object>(state: State): State {
  if (owningComponent()) return state
  return new Proxy(state, {
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, key) ?? (isSkipMark(key) ? { configurable: true } : undefined),
  })
}
