import { createRouter } from '@tanstack/react-router'
import { refuses } from '../../apps/probe.js'
import { routeTree } from './routeTree.gen'

export function getRouter() {
  const router = createRouter({ routeTree, scrollRestoration: true })
  router.history?.block({ blockerFn: ({ nextLocation }) => refuses(nextLocation.href), enableBeforeUnload: false })
  return router
}
