import { createParams, params } from 'liveparams'
import { ParamsProvider, useParam } from 'liveparams/react'
import { ReactRouterParams, reactRouterSource } from 'liveparams/react-router'
import { lazy, StrictMode, Suspense, use, useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
// React Router 6 has these in react-router-dom, so the tests say where they are.
import * as Router from 'router-for-the-app'
import { RouterProvider } from 'react-router/dom'
import { expose, load, refuses } from './probe.js'
import { Header, Page } from './react-page.jsx'

const { data, hash, provider, ownStore, hiding, future } = JSON.parse(process.env.VARIANT)
const store = ownStore ? createParams() : params
const basename = '/base'
expose(store)

let slowTab

function RouterPage({ name }) {
  const [search, setSearch] = Router.useSearchParams()
  if (search.get('tab') === 'slow') use((slowTab ??= load('slow')))
  const merge = (key, value) => setSearch(next => (next.set(key, value), next))
  const link = to => <Router.Link to={to}>{to}</Router.Link>
  return <Page {...{ name, link, merge }} go={Router.useNavigate()} routerQuery={Object.fromEntries(search)} />
}

function Layout() {
  const content = (
    <>
      <Header />
      <Router.Outlet />
    </>
  )
  return provider ? <ReactRouterParams store={store}>{content}</ReactRouterParams> : content
}

function DataLayout() {
  window.app.blocker = Router.useBlocker(({ nextLocation }) => refuses(nextLocation.pathname + nextLocation.search))
  return (
    <>
      <Layout />
      <Router.ScrollRestoration />
    </>
  )
}

const page = name => ({ path: name, element: <RouterPage key={name} name={name} /> })

/** A layout that writes as it mounts, over an index route that redirects. */
function Shop() {
  const [, setQuery] = useParam('q')
  useEffect(() => void setQuery('set', { updateMode: 'replace' }), [setQuery])
  return <Router.Outlet />
}
const shop = {
  path: 'shop',
  Component: Shop,
  children: [{ index: true, element: <Router.Navigate to="home" replace /> }, page('home')],
}

/** `useBlocker` gives the router its function a render after the page appears. Until then nothing is refused. */
function awaitBlocker(router) {
  const { getBlocker } = router
  window.app.awaitsBlocker = true
  router.getBlocker = (...args) => {
    window.app.awaitsBlocker = false
    return getBlocker(...args)
  }
}

function dataApp() {
  const children = ['list', 'other', 'slow'].map(name => ({ ...page(name), loader: () => load(name) }))
  const routes = [{ Component: DataLayout, HydrateFallback: () => null, children: [...children, shop] }]
  const router = (hash ? Router.createHashRouter : Router.createBrowserRouter)(routes, { basename, future })
  awaitBlocker(router)
  if (!provider) store.configure({ source: reactRouterSource(router) })
  const content = <RouterProvider router={router} future={future} />
  return ownStore ? <ParamsProvider store={store}>{content}</ParamsProvider> : content
}

function declarativeApp() {
  const Slow = lazy(() => load('slow').then(() => ({ default: () => <RouterPage name="slow" /> })))
  const routes = [
    { Component: Layout, children: [page('list'), page('other'), { path: 'slow', Component: Slow }, shop] },
  ]
  const Routes = () => <Suspense>{Router.useRoutes(routes)}</Suspense>
  const Root = hash ? Router.HashRouter : Router.BrowserRouter
  return (
    <Root basename={basename} future={future}>
      <Routes />
    </Root>
  )
}

/** Suspends on demand, and so hides the router beside it for a while. */
function Curtain() {
  const [loading, setLoading] = useState()
  if (loading) use(loading)
  useEffect(() => void Object.assign(window.app, { hide: () => setLoading(load('slow')), revealed: !!loading }))
  return null
}

const content = data ? dataApp() : declarativeApp()
createRoot(document.getElementById('app')).render(
  // StrictMode would rerun all effects on a reveal, where React alone reruns the layout effects.
  hiding ? (
    <Suspense>
      <Curtain />
      {content}
    </Suspense>
  ) : (
    <StrictMode>{content}</StrictMode>
  ),
)
