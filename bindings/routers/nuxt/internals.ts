// All that the module uses of Nuxt beyond its documented API. Each use says what happens without it.
import type { NuxtApp, Route } from '#app'
import type { ComponentInternalInstance } from 'vue'
import { owningComponent } from '../../vue/internals.js'

/**
 * The `<NuxtPage>` components around the current composable, from the outside in. Nuxt has no way to ask whether one is
 * in a page. Without any, a composable follows the router at once, as it does in a layout.
 */
export function pagesAround(): ComponentInternalInstance[] {
  const pages = []
  for (let ancestor = owningComponent(); ancestor; ancestor = ancestor.parent) {
    if (ancestor.type.name === 'NuxtPage') pages.unshift(ancestor)
  }
  return pages
}

/**
 * The key that the app gives the page at this depth, by `pageKey` or `definePageMeta`. Nuxt mounts a new page when it
 * changes, and does not export how it works it out. Without a key, a page leaves only when the path changes.
 */
export function pageKey(page: ComponentInternalInstance, depth: number, route: Route): unknown {
  const key = page.props.pageKey ?? route.matched?.filter(record => record.components)[depth]?.meta.key
  return typeof key === 'function' ? (key as (route: Route) => unknown)(route) : key
}

/** An app with no `pages/` has a small imitation of vue-router, and Nuxt does not say which it has. */
export const isVueRouter = (router: { options?: object }): boolean => 'history' in (router.options ?? {})

/**
 * That imitation does not watch the address bar, and its `replace` would scroll, so its route is changed in place. If
 * the route cannot be written to, `useRoute` misses writes, and the composables still have them.
 */
export function changeRoute(route: Route, { fullPath, query }: Pick<Route, 'fullPath' | 'query'>): void {
  Reflect.set(route, 'fullPath', fullPath)
  Reflect.set(route, 'query', query)
}

/** Whether the HTML is for every query. Only the payload tells. Without that, the page counts as rendered on request. */
export const isPrerendered = ({ payload }: NuxtApp): boolean => !!payload.prerenderedAt

/** Nuxt then takes the query out of the first URL, and puts it back once the page is hydrated. */
export const hidesQuery = (nuxtApp: NuxtApp): boolean => isPrerendered(nuxtApp) && !!nuxtApp.payload.serverRendered

/**
 * Calls back once Nuxt has made its own first navigations, of which it gives no notice. It makes them in these hooks,
 * which it adds before any plugin can. Were it to make them later, a write from before would be dropped.
 */
export function onceStarted(nuxtApp: NuxtApp, callback: () => void): void {
  nuxtApp.hook('app:created', () => {
    if (hidesQuery(nuxtApp)) nuxtApp.hook('app:suspense:resolve', callback)
    else callback()
  })
}
