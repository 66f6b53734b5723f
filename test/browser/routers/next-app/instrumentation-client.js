import { keepAcrossRoutes, params } from 'liveparams'
import { nextSource } from 'liveparams/next'
import { expose } from '../apps/probe.js'

export { onRouterTransitionStart } from 'liveparams/next'

if (location.pathname.includes('/bare/')) params.configure({ source: nextSource() })
expose(params)
window.app.keep = key => void keepAcrossRoutes(params(key))
