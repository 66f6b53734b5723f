import type { ComponentInternalInstance } from 'vue'

type Instance = ComponentInternalInstance

/** The component that a KeepAlive shows, or is about to. */
const shownBy = ({ subTree }: Instance) =>
  (subTree.suspense ? (subTree.suspense.pendingBranch ?? subTree.suspense.activeBranch) : subTree)?.component

/**
 * Gives a function that says whether KeepAlive hides a component, or nothing if no KeepAlive can. Its hooks come too
 * late for that: a page's watchers run before `onDeactivated`, when the URL is already the next page's, and again
 * before `onActivated`.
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
