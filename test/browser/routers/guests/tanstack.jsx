import * as Router from '@tanstack/react-router'
import { params } from 'liveparams'
import { tanstackRouterSource } from 'liveparams/tanstack-router'
import { createRoot } from 'react-dom/client'
import { Page } from './page.jsx'
import { hasAdapter, log, REDIRECT } from './shared.js'

const root = Router.createRootRoute()
const route = (path, options) => Router.createRoute({ getParentRoute: () => root, path, ...options })
const pageOf = name => () => <Page name={name} go={(href, options) => router.navigate({ href, ...options })} />
const page = name => route(name, { component: pageOf(name), beforeLoad: () => void log.push(`guard /${name}`) })

const routeTree = root.addChildren([
  page('list'),
  page('other'),
  route('moved', { beforeLoad: () => Promise.reject(Router.redirect({ href: REDIRECT })) }),
  route('broken', { beforeLoad: () => Promise.reject(new Error('broken')), errorComponent: pageOf('error') }),
])
const router = Router.createRouter({ routeTree, scrollRestoration: true })
if (hasAdapter) params.configure({ source: tanstackRouterSource(router) })
router.history.block({
  blockerFn: ({ nextLocation }) => nextLocation.pathname === '/locked',
  enableBeforeUnload: false,
})
createRoot(document.getElementById('app')).render(<Router.RouterProvider router={router} />)
