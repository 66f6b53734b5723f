import { cleanup, render } from '@testing-library/react'
import { createParams } from 'liveparams'
import { ParamsProvider, useParam } from 'liveparams/react'
import { ReactRouterParams, reactRouterSource } from 'liveparams/react-router'
import { Fragment, StrictMode, useEffect } from 'react'
import * as Router from 'react-router'
import { afterEach, describe, expect, test } from 'vitest'

afterEach(cleanup)

function Layout() {
  const [, setLang] = useParam('lang')
  useEffect(() => void setLang('en', { updateMode: 'replace' }), [setLang])
  const { pathname, search } = Router.useLocation()
  return (
    <>
      {pathname + search}
      <Router.Outlet />
    </>
  )
}

const routesUnder = element => [
  {
    element,
    children: [
      { index: true, element: <Router.Navigate to="/home" replace /> },
      { path: 'home', element: null },
    ],
  },
]
const provided = () => <ReactRouterParams store={createParams()} children={<Layout />} />

const SET_UPS = {
  reactRouterSource() {
    const router = Router.createMemoryRouter(routesUnder(<Layout />))
    const store = createParams({ source: reactRouterSource(router) })
    return <ParamsProvider store={store} children={<Router.RouterProvider router={router} />} />
  },
  'ReactRouterParams in a data router': () => (
    <Router.RouterProvider router={Router.createMemoryRouter(routesUnder(provided()))} />
  ),
  'ReactRouterParams in a MemoryRouter'() {
    const routes = routesUnder(provided())
    const Routes = () => Router.useRoutes(routes)
    return <Router.MemoryRouter children={<Routes />} />
  },
}

describe.each(Object.entries(SET_UPS))('with %s', (_, app) => {
  test.each([
    ['', Fragment],
    [', in StrictMode', StrictMode],
  ])("a layout's write on mount lands on the page that a Navigate leads to%s", async (_, Mode) => {
    const { container } = render(<Mode>{app()}</Mode>)
    await expect.poll(() => container.textContent).toBe('/home?lang=en')
  })
})
