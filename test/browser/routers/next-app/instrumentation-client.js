import { keepAcrossRoutes, params } from 'liveparams'
import { nextSource, onRouterTransitionStart as tellAdapter } from 'liveparams/next'
import { expose } from '../apps/probe.js'

const isAbsent = location.pathname.includes('/absent/')

export const onRouterTransitionStart = isAbsent ? undefined : tellAdapter

if (location.pathname.includes('/bare/')) params.configure({ source: nextSource() })
if (!isAbsent) {
  expose(params)
  window.app.keep = key => void keepAcrossRoutes(params(key))
}
