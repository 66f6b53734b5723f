import type { VueRouter } from './types.js'

type ScrollBehavior = VueRouter['options']['scrollBehavior']

/** Skips the router's `scrollBehavior` for some routes, also one that is assigned later, as Nuxt's is. */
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
