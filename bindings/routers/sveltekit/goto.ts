import { goto } from '$app/navigation'
import { page } from '$app/state'
import { VERSION } from '@sveltejs/kit'
import type { Router } from '../adapter/index.js'

/** Keeps the focus, the scroll position and `page.state`. SvelteKit 3 has new names for that, and refuses the old. */
export const gotoInPlace: Router['navigate'] = (url, { replace, revalidate }) => {
  const options = VERSION.startsWith('2.')
    ? { replaceState: replace, invalidateAll: revalidate, keepFocus: true, noScroll: true }
    : { replace, refreshAll: revalidate, reset: false }
  // With the origin, since a path that starts with `//` would read as a host.
  return goto(location.origin + url, { ...options, state: page.state })
}
