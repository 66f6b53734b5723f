// All that the adapter uses of Angular beyond its public API. Where a version lacks one of these, only that part is lost.
import type { Location } from '@angular/common'
import { NavigationCancel, type ActivatedRouteSnapshot, type Route, type Router } from '@angular/router'
import { warnOfMissingMembers } from '../adapter/members.js'

/** Angular's builds replace this, and so drop the code behind it. They cannot do that for `isDevMode()`. */
declare const ngDevMode: unknown

export function checkRouter(router: Router): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    warnOfMissingMembers(router, ['currentNavigation', 'navigateByUrl', 'routerState'], 'Angular 21.2 or later')
  }
}

/** What the router keeps in an entry's state. It has no call that gives the app's part alone. */
const ROUTER_STATE_KEYS = ['navigationId', 'ɵrouterPageId', 'ɵrouterUrl']

export function stateOfApp(location: Location): object {
  const entries = Object.entries(location.getState() ?? {})
  return Object.fromEntries(entries.filter(([key]) => !ROUTER_STATE_KEYS.includes(key)))
}

/**
 * Passes each URL that the router gives to the address bar through `spell`. `browserUrl` is parsed and written again, and
 * a `UrlSerializer` of ours would take the place of the app's, so this replaces methods of `Location`.
 */
export function interceptAddresses(location: Location, spell: (url: string) => string): void {
  const { go, replaceState, isCurrentPathEqualTo } = location
  location.go = (url, ...rest) => go.call(location, spell(url), ...rest)
  location.replaceState = (url, ...rest) => replaceState.call(location, spell(url), ...rest)
  location.isCurrentPathEqualTo = (url, ...rest) => isCurrentPathEqualTo.call(location, spell(url), ...rest)
}

const routesFrom = ({ routeConfig, children }: ActivatedRouteSnapshot): Route[] => [
  ...(routeConfig ? [routeConfig] : []),
  ...children.flatMap(routesFrom),
]

/** Whether the route itself takes a new query for a reason to run its guards. */
const rerunsForQuery = ({ runGuardsAndResolvers: when = 'paramsChange' }: Route) =>
  when !== 'paramsChange' && when !== 'pathParamsChange'

/**
 * Makes the active routes rerun their guards and resolvers. A navigation has no option for that, so their configs are
 * changed for its time. Returns the function that gives them their own settings back.
 */
export function forceResolvers(router: Router): () => void {
  const routes = routesFrom(router.routerState.snapshot.root).map(route => ({ route, own: { ...route } }))
  for (const { route } of routes) {
    // The router asks `canDeactivate` of each route that it reruns, though nobody is leaving.
    if (!rerunsForQuery(route)) route.canDeactivate = undefined
    route.runGuardsAndResolvers = 'always'
  }

  function restore(key: 'canDeactivate' | 'runGuardsAndResolvers') {
    for (const { route, own } of routes) Object.assign(route, { [key]: own[key] })
  }
  // A guard may redirect the write, and then the person is leaving after all.
  const redirects = router.events.subscribe(event => {
    if (event instanceof NavigationCancel) restore('canDeactivate')
  })
  return () => {
    redirects.unsubscribe()
    restore('canDeactivate')
    restore('runGuardsAndResolvers')
  }
}

interface RouterNavigateEvent extends Event {
  readonly info?: { readonly ɵrouterInfo?: { readonly intercept?: boolean } }
  intercept(options: { focusReset: 'manual' }): void
}

/**
 * Under `withExperimentalPlatformNavigation` the browser moves the focus after a navigation, and the router has no option
 * against that. Only its mark tells its event from a real page load. Returns the function that stops keeping the focus.
 */
export function keepFocus(): () => void {
  const { navigation } = globalThis as { navigation?: EventTarget }
  function onNavigate(event: Event) {
    const navigate = event as RouterNavigateEvent
    if (navigate.info?.ɵrouterInfo?.intercept) navigate.intercept({ focusReset: 'manual' })
  }
  navigation?.addEventListener('navigate', onNavigate, { once: true })
  return () => navigation?.removeEventListener('navigate', onNavigate)
}
