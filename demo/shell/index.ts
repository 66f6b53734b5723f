import type { Issue, Schema } from 'liveparams'
import { offerCopyLink } from './copy-link.js'
import { showIssues } from './issues.js'
import { showLiveUrl } from './live-url.js'
import { setUpNavigation } from './navigation.js'

/** What the frame asks of a page. These are functions because on some pages the person chooses the params. */
interface Page {
  getSchema(): Schema
  getIssues(): Issue[]
}

/** Starts the frame that all pages share. Call `refreshIssues` if the page's params change while the URL does not. */
export function startShell({ getIssues, getSchema }: Page): { refreshIssues(): void } {
  setUpNavigation()
  showLiveUrl()
  offerCopyLink(getSchema)
  return { refreshIssues: showIssues(getIssues) }
}
