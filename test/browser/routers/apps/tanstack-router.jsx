import * as Router from '@tanstack/react-router'
import { params } from 'liveparams'
import { plainSearch, tanstackRouterSource } from 'liveparams/tanstack-router'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { expose, load, refuses } from './probe.js'
import { Header, Page } from './react-page.jsx'

const { hash, plain } = JSON.parse(process.env.VARIANT)

function locationOf(url) {
  const [to, query] = url.split('?')
  return { to, search: Router.defaultParseSearch(query ?? '') }
}

function RouterPage({ name }) {
  const search = Router.useSearch({ strict: false })
  const go = url => router.navigate(locationOf(url))
  const merge = (key, value) => router.navigate({ to: '.', search: old => ({ ...old, [key]: value }) })
  const link = to => <Router.Link {...locationOf(to)}>{to}</Router.Link>
  const routerQuery = Object.fromEntries(Object.entries(search).map(([key, value]) => [key, String(value)]))
  return <Page {...{ name, link, go, merge, routerQuery }} />
}

const root = Router.createRootRoute({
  component: () => (
    <>
      <Header />
      <Router.Outlet />
    </>
  ),
})
const pages = ['list', 'other', 'slow'].map(name =>
  Router.createRoute({
    getParentRoute: () => root,
    path: name,
    loader: () => load(name),
    component: () => <RouterPage name={name} />,
  }),
)
const router = Router.createRouter({
  routeTree: root.addChildren(pages),
  basepath: '/base',
  scrollRestoration: true,
  ...(hash && { history: Router.createHashHistory() }),
  ...(plain && plainSearch),
})
params.configure({ source: tanstackRouterSource(router) })
router.history.block({ blockerFn: ({ nextLocation }) => refuses(nextLocation.href), enableBeforeUnload: false })
expose(params)
createRoot(document.getElementById('app')).render(
  <StrictMode>
    <Router.RouterProvider router={router} />
  </StrictMode>,
)
