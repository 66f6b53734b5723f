import { useRoute, type Route } from '#app'
import { searchPart } from '../../../src/query/address.js'
import { owningComponent } from '../../vue/internals.js'
import type { Provided } from '../../vue/provided.js'
import type { NuxtRouter } from './router.js'

/** The route of the page that the current composable is in. Nuxt keeps it until the next page has its data. */
function pageRoute(): Route | undefined {
  let ancestor = owningComponent()
  while (ancestor && ancestor.type.name !== 'NuxtPage') ancestor = ancestor.parent
  return ancestor ? useRoute() : undefined
}

/** An address as `NuxtLink` takes it: without the app's base, and without the fragment, which a server cannot know. */
function asLink(href: string, path: string): string {
  const { query } = searchPart(href.replace(/^#/, ''))
  const readsAsHost = /^\/[/\\]/.test(path)
  return readsAsHost ? '?' + query : searchPart(path).withQuery(query)
}

/** What the current composable needs to know of its page, if it is in one. */
export function aboutPage(router: NuxtRouter): Pick<Provided, 'isLeaving' | 'asLink'> {
  const route = pageRoute()
  const currentPath = () => router.currentRoute.value.path
  return {
    isLeaving: route && (() => route.path !== currentPath()),
    asLink: href => asLink(href, route?.path ?? currentPath()),
  }
}
