import { useRoute, type Route } from '#app'
import { searchPart } from '../../../src/query/address.js'
import type { Provided } from '../../vue/provided.js'
import { pageKey, pagesAround } from './internals.js'
import type { NuxtRouter } from './router.js'

/** An address as `NuxtLink` takes it: without the app's base, and without the fragment, which a server cannot know. */
function asLink(href: string, path: string): string {
  const { query } = searchPart(href.replace(/^#/, ''))
  const readsAsHost = /^\/[/\\]/.test(path)
  return readsAsHost ? '?' + query : searchPart(path).withQuery(query)
}

/** What the current composable needs to know of its page, if it is in one. */
export function aboutPage(router: NuxtRouter): Pick<Provided, 'isLeaving' | 'asLink'> {
  const pages = pagesAround()
  // Nuxt keeps a page's route until the next page has its data.
  const route = pages.length ? useRoute() : undefined
  const current = () => router.currentRoute.value as Route
  const keys = pages.map((page, depth) => route && pageKey(page, depth, route))
  const hasNewKey = () => pages.some((page, depth) => pageKey(page, depth, current()) !== keys[depth])
  return {
    isLeaving: route && (() => route.path !== current().path || hasNewKey()),
    asLink: href => asLink(href, (route ?? current()).path),
  }
}
