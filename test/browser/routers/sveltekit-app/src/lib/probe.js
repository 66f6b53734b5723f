// What the tests look at, and the switches that they set.
import * as navigation from '$app/navigation'
import { navigating, page } from '$app/state'
import { params } from 'liveparams'
import { onMount } from 'svelte'

/** Stands where the root layout has `provideParams()`. */
export function probe(provideParams) {
  if (!globalThis.withoutAdapter) provideParams()
  const asked = []
  navigation.beforeNavigate(({ type, to, cancel }) => {
    asked.push(`${type} ${to?.url.pathname}${to?.url.search}`)
    if (window.app.refuses) cancel()
  })
  onMount(() => {
    window.app = { name: 'SvelteKit', ...navigation, navigating, page, params, asked, seen }
  })
}

const seen = []

export const see = text => void seen.push(text)
