import type { ActivatedRouteSnapshot, Route, Router } from '@angular/router'

const routesFrom = ({ routeConfig, children }: ActivatedRouteSnapshot): Route[] => [
  ...(routeConfig ? [routeConfig] : []),
  ...children.flatMap(routesFrom),
]

/**
 * Makes the active routes rerun their guards and resolvers, which a navigation has no option for. Returns the function
 * that gives them their own setting back.
 */
export function forceResolvers(router: Router): () => void {
  const settings = routesFrom(router.routerState.snapshot.root).map(route => ({
    route,
    own: route.runGuardsAndResolvers,
  }))
  for (const { route } of settings) route.runGuardsAndResolvers = 'always'
  return () => {
    for (const { route, own } of settings) route.runGuardsAndResolvers = own
  }
}
