import { createRouter } from '@tanstack/react-router'
import { plainSearch } from 'liveparams/tanstack-router'
import { refuses } from '../../apps/probe.js'
import { routeTree } from './routeTree.gen.js'

export function getRouter() {
  const router = createRouter({ routeTree, scrollRestoration: true, ...plainSearch })
  router.history?.block({ blockerFn: ({ nextLocation }) => refuses(nextLocation.href), enableBeforeUnload: false })
  return router
}
