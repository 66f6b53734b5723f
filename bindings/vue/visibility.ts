import type { ComponentInternalInstance } from 'vue'

type Instance = ComponentInternalInstance

/** The component that a KeepAlive shows, or is about to. */
const shownBy = ({ subTree }: Instance) =>
  (subTree.suspense ? (subTree.suspense.pendingBranch ?? subTree.suspense.activeBranch) : subTree)?.component

/**
 * Gives a function that says whether KeepAlive hides a component. Its hooks come too late for that: a page's watchers
 * run before `onDeactivated`, when the URL is already the next page's, and again before `onActivated`.
 */
export function trackHiding(instance: Instance | null): () => boolean {
  const keptPages: Instance[] = []
  for (let page = instance; page?.parent; page = page.parent) {
    const isKept = page.parent.type.name === 'KeepAlive' && (shownBy(page.parent) === page || page.isDeactivated)
    if (isKept) keptPages.push(page)
  }
  return () => keptPages.some(page => shownBy(page.parent!) !== page)
}
