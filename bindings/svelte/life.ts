import { onMount } from 'svelte'
import { storeOf } from '../../src/for-bindings.js'
import type { Params } from '../../src/index.js'

/**
 * Gives a function that says whether the current component is gone, and its page too. Its clean-up, its timers and what
 * it awaited still run then, and have no business with the next page's params.
 */
export function watchDeparture(store: Params | undefined): () => boolean {
  let isDestroyed = false
  let lastRoute: string | undefined

  function hasDeparted() {
    const { route } = storeOf(store).source().read()
    if (!isDestroyed) lastRoute = route
    return route !== lastRoute
  }

  onMount(() => {
    // Inside a `$derived`, Svelte may clean up and mount again.
    isDestroyed = false
    hasDeparted()
    return () => {
      isDestroyed = true
    }
  })
  return hasDeparted
}
