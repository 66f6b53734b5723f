import { useRoute } from '#app'
import { owningComponent } from '../vue/owner.js'
import type { NuxtRouter } from './router.js'

/**
 * For a composable in a page, gives a function that says whether the router has moved on. Nuxt keeps such a page on
 * screen until the next one has its data.
 */
export function trackLeaving(router: NuxtRouter): (() => boolean) | undefined {
  let ancestor = owningComponent()
  while (ancestor && ancestor.type.name !== 'NuxtPage') ancestor = ancestor.parent
  if (!ancestor) return
  const ownRoute = useRoute()
  return () => ownRoute.path !== router.currentRoute.value.path
}
