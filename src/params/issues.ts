import type { Issue } from '../codecs/problems.js'
import { guarded } from '../history/guarded.js'
import { asReaction } from '../store/reactions.js'
import type { Store } from '../store/store.js'
import type { View } from '../store/view.js'
import type { ParamsOptions } from './types.js'

/** Tells `onIssue` of each message once, until the URL's query changes. */
export function createRaise(store: Store): (issues: Issue[]) => void {
  const settings: ParamsOptions = store.settings
  const raised = new Set<string>()
  let raisedIn: View | undefined
  return issues => {
    if (!issues.length) return
    const shown = store.view(true)
    if (shown !== raisedIn) raised.clear()
    raisedIn = shown
    for (const issue of issues) {
      if (raised.has(issue.message)) continue
      raised.add(issue.message)
      asReaction(() => guarded(() => settings.onIssue?.(issue)))
    }
  }
}
