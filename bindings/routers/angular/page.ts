import { inject } from '@angular/core'
import { ActivatedRoute, Router } from '@angular/router'

const holds = (branch: ActivatedRoute, route: ActivatedRoute): boolean =>
  branch === route || branch.children.some(child => holds(child, route))

/**
 * Gives the function that says whether the caller's route is among the active ones. It is not while its page is being
 * destroyed, or is kept by a `RouteReuseStrategy`. What stands outside any outlet is on every page.
 */
export function injectIsOnPage(): () => boolean {
  const route = inject(ActivatedRoute, { optional: true })
  // A test's stand-in for the route has no config either.
  if (!route?.routeConfig) return () => true
  const router = inject(Router)
  return () => holds(router.routerState.root, route)
}
