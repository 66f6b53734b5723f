import { params } from 'liveparams'
import { ReactRouterParams, reactRouterSource } from 'liveparams/react-router'
import { Fragment } from 'react'
import { createRoot } from 'react-dom/client'
import * as Router from 'react-router'
import { Page } from './page.jsx'
import { hasAdapter, log, REDIRECT } from './shared.js'

const RouterPage = ({ name }) => <Page name={name} go={Router.useNavigate()} />
const page = name => ({ path: name, element: <RouterPage name={name} /> })

function DataLayout() {
  Router.useBlocker(({ nextLocation }) => nextLocation.pathname === '/locked')
  return [<Router.Outlet key="page" />, <Router.ScrollRestoration key="scroll" />]
}

function dataApp() {
  const loader = ({ request }) => log.push(`load ${new URL(request.url).pathname}`)
  const children = [
    { ...page('list'), loader },
    { ...page('other'), loader },
    { path: 'moved', loader: () => Router.redirect(REDIRECT), element: null },
    { path: 'locked', element: null },
    { path: 'broken', loader: () => Promise.reject(new Error('broken')), errorElement: <RouterPage name="error" /> },
  ]
  const router = Router.createBrowserRouter([{ Component: DataLayout, HydrateFallback: () => null, children }])
  if (hasAdapter) params.configure({ source: reactRouterSource(router) })
  return <Router.RouterProvider router={router} />
}

function declarativeApp() {
  const Provider = hasAdapter ? ReactRouterParams : Fragment
  const Routes = () =>
    Router.useRoutes([
      page('list'),
      page('other'),
      { path: 'moved', element: <Router.Navigate to={REDIRECT} replace /> },
    ])
  return (
    <Router.BrowserRouter>
      <Provider>
        <Routes />
      </Provider>
    </Router.BrowserRouter>
  )
}

createRoot(document.getElementById('app')).render(process.env.VARIANT === 'data' ? dataApp() : declarativeApp())
