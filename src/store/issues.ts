import type { Issue } from '../codecs/problems.js'
import { guarded } from '../history/guarded.js'
import type { Store } from './store.js'
import type { View } from './view.js'

/** Tells `onIssue` of each message once, until the URL's query changes. */
export function createRaise(store: Store): (issues: Issue[]) => void {
  const raised = new Set<string>()
  let shown: View | undefined
  return issues => {
    if (issues.length && shown !== (shown = store.view(true))) raised.clear()
    for (const issue of issues) {
      if (raised.has(issue.message)) continue
      raised.add(issue.message)
      guarded(() => store.settings.onIssue?.(issue))
    }
  }
}
