// All that the adapter does with vue-router that its manual does not provide for.
import { intercept } from '../adapter/intercept.js'
import type { Route, VueRouter } from './types.js'

/** Only the start location has no `href`. The public `START_LOCATION` would take an import, which a Nuxt app may lack. */
export const hasStarted = (router: VueRouter): boolean => !!router.currentRoute.value.href

/** The router keeps its own notes in the entry's state, beside the app's. A write must carry over only the app's. */
const ROUTER_STATE_KEYS = ['back', 'current', 'forward', 'position', 'replaced', 'scroll']

export function appState({ options }: VueRouter): object {
  const entries = Object.entries(options.history.state ?? {})
  return Object.fromEntries(entries.filter(([key]) => !ROUTER_STATE_KEYS.includes(key)))
}

/**
 * For a `beforeResolve` guard. `fullPath` is what the router then writes to the address bar. The public `stringifyQuery`
 * would change the app's own URLs too.
 */
export function setAddress(router: VueRouter, to: Route, url: string): void {
  to.fullPath = url
  to.href = router.options.history.createHref(url)
}

type CallListener = (navigation: Promise<unknown>, to: string, replaces: boolean) => Promise<unknown>

/**
 * Tells of the app's navigations as they begin. A guard would tell too late: a microtask on, and after earlier guards.
 * The app gets the promise that the listener returns.
 */
export function watchCalls(router: VueRouter, listener: CallListener): void {
  for (const method of ['push', 'replace'] as const) {
    intercept(router, method, (proceed, [to]) => {
      const { fullPath } = router.resolve(to)
      // A string has a `replace` too, but it is a method.
      return listener(proceed(), fullPath, method === 'replace' || (to as { replace?: unknown }).replace === true)
    })
  }
}

type ScrollBehavior = VueRouter['options']['scrollBehavior']

/** A navigation has no option against scrolling. This also wraps a `scrollBehavior` that is assigned later, as Nuxt's is. */
export function skipScrolling({ options }: VueRouter, isExempt: (to: object) => boolean): void {
  let wrapped: ScrollBehavior
  function wrap(given: ScrollBehavior) {
    wrapped = given && ((to, from, savedPosition) => !isExempt(to) && given(to, from, savedPosition))
  }
  wrap(options.scrollBehavior)
  Object.defineProperty(options, 'scrollBehavior', {
    configurable: true,
    enumerable: true,
    get: () => wrapped,
    set: wrap,
  })
}
