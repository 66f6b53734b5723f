import type { Issue } from '../codecs/problems.js'
import { guarded } from '../history/guarded.js'
import type { Store } from './store.js'
import type { View } from './view.js'

/** Tells `onIssue` of each message once, until the URL's query changes. */
export function createRaise(store: Store): (issues: Issue[]) => void {
  const raisedIn = new WeakMap<View, Set<string>>()
  return issues => {
    for (const issue of issues) {
      const shown = store.view(true)
      const raised = raisedIn.get(shown) ?? new Set()
      if (raised.has(issue.message)) continue
      raisedIn.set(shown, raised.add(issue.message))
      guarded(() => store.settings.onIssue?.(issue))
    }
  }
}
