import type { Issue } from '../codecs/problems.js'
import { guarded } from '../history/guarded.js'
import type { Store } from './store.js'
import type { View } from './view.js'

/** Tells `onIssue` of each message once, until the URL's query changes. */
export function createRaise(store: Store): (issue: Issue) => void {
  const raised = new Set<string>()
  let shown: View | undefined
  return issue => {
    if (shown !== (shown = store.view(true))) raised.clear()
    if (raised.has(issue.message)) return
    raised.add(issue.message)
    guarded(() => store.settings.onIssue?.(issue))
  }
}
