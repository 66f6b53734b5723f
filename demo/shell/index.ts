import type { Issue, Schema } from 'liveparams'
import { showIssues } from './issues.js'
import { showLiveUrl } from './live-url.js'
import { setUpNavigation } from './navigation.js'

/** What the frame asks of a page. These are functions because on some pages the person chooses the params. */
interface Page {
  getSchema(): Schema
  getIssues(): Issue[]
}

/** Starts the frame that all pages share. */
export function startShell({ getIssues }: Page): void {
  setUpNavigation()
  showLiveUrl()
  showIssues(getIssues)
}
