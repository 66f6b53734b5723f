import type { Schema } from 'liveparams'
import { offerCopyLink } from './copy-link.js'
import { offerFreshStart } from './issues.js'
import { showLiveUrl } from './live-url.js'
import { setUpNavigation } from './navigation.js'

/** Starts the frame that all pages share. It takes a function because on some pages the person chooses the params. */
export function startShell(getSchema: () => Schema): void {
  setUpNavigation()
  showLiveUrl()
  offerCopyLink(getSchema)
  offerFreshStart()
}
