// `updateMode: 'back'` on the address bar, with a router or without: both follow `history.back()`.
import type { Source } from '../history/source.js'
import { previousAddress } from '../history/previous.js'
import type { View } from './view.js'
import type { Visit } from './visit.js'

/** What going Back needs of a store. */
export interface Traveller {
  source(): Source
  visit(): Visit
  /** Reads the source, which drops the writes if the user has navigated, and gives the query that the URL shows. */
  catchUp(): View
}

const POLL_INTERVAL = 10
/** A browser may ignore the call, or go back in a child frame instead. */
const POLLS_FOR_ARRIVAL = 100

const inAnyOrder = (url = '') => url.split(/[?&#]/).sort().join()

/** Whether the address bar shows the source, and its previous entry is the same page with this query. */
export function isOneBack(source: Source, query: string): boolean {
  const isAt = (url: string | undefined, query: string) =>
    !!url && inAnyOrder(url) === inAnyOrder(new URL(source.href(query), url).href)
  return typeof history !== 'undefined' && isAt(previousAddress(), query) && isAt(location.href, source.read().query)
}

/** Tries to reach the query by Back. The store then sends what the URL still lacks, as any write. */
export async function goBack(store: Traveller, query: string): Promise<void> {
  const shown = store.catchUp()
  const visit = store.visit()
  const isStillHere = () => store.catchUp() === shown && store.visit() === visit

  async function wait(polls: number) {
    for (; isStillHere() && (polls > 0 || store.source().navigating?.()); polls--) {
      await new Promise(resolve => setTimeout(resolve, POLL_INTERVAL))
    }
  }

  // The handler that closes a dialog may go on to follow a link, which a Back that is on its way would undo.
  await wait(1)
  if (!isStillHere() || !isOneBack(store.source(), query)) return
  visit.isReturning = true
  history.back()
  await wait(POLLS_FOR_ARRIVAL)
  visit.isReturning = false
}
