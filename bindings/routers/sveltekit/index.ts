import { page } from '$app/state'
import { onDestroy } from 'svelte'
import { setSource } from '../../../src/for-bindings.js'
import { defaultStore } from '../../../src/handles/store-of.js'
import { searchPart } from '../../../src/query/address.js'
import { isInComponent, isOnServer, provide } from '../../svelte/context.js'
import { routerSource } from '../adapter/index.js'
import { followRouter } from './router.js'

/**
 * Connects params to SvelteKit: each request's values on the server, and writes through `goto` in the browser. Call it
 * in the script of `src/routes/+layout.svelte`.
 */
export function provideParams(): void {
  if (!isInComponent()) throw new Error('liveparams: call provideParams() in the script of src/routes/+layout.svelte')
  // By `href`, since `search` throws while a page is prerendered.
  if (isOnServer()) return provide({ query: searchPart(page.url.href).query })

  const earlier = defaultStore.settings.source
  const source = routerSource(followRouter())
  setSource(defaultStore, source)
  onDestroy(() => {
    if (defaultStore.settings.source === source) setSource(defaultStore, earlier)
  })
}
