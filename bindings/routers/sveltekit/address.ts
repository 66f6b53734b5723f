import { page } from '$app/state'
import { untrack } from 'svelte'
import { watchPage } from '../../../src/history/watcher.js'
import { watch } from './watch.js'

const addressOf = ({ pathname, search, hash }: URL | Location) => pathname + search + hash

/**
 * Gives the address of the page that is on screen. The address bar alone will not do: it moves on before the page does.
 * Nor will `page.url`: it misses shallow routing, and is the last page's while that is cleaned up.
 */
export function followAddress(isNavigating: () => boolean, onNewPage: () => void): () => string {
  const history = watchPage()
  let entry = history.entry
  let address = addressOf(page.url)

  function catchUp() {
    entry = history.entry
    // Under another path, a shallow entry's query is not this page's.
    const isOnPath = location.pathname === page.url.pathname
    address = addressOf(isOnPath ? location : page.url)
  }

  function read() {
    // SvelteKit hears of Back and Forward after we do.
    const isMoving = isNavigating() || (history.traversed && history.entry !== entry)
    const hasArrived = page.url.href === location.href
    if (hasArrived || !isMoving) catchUp()
    return address
  }

  watch(
    () => page.url,
    () => {
      catchUp()
      onNewPage()
    },
  )
  return () => untrack(read)
}
