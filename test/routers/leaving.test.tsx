import { act, cleanup, render } from '@testing-library/react'
import { createParams, params, string } from 'liveparams'
import { useParam } from 'liveparams/react'
import { ReactRouterParams, reactRouterSource } from 'liveparams/react-router'
import { Suspense, use, useState } from 'react'
import { createMemoryRouter, Outlet, RouterProvider } from 'react-router'
import { afterEach, expect, it } from 'vitest'

afterEach(cleanup)

it('keeps the values of a page that is being left, through its own renders and further navigations', async () => {
  const never = new Promise(() => {})
  let rerender
  function List() {
    // The pattern makes this a new declaration on each render.
    const [category] = useParam('cat', string({ default: 'all', pattern: /^\w+$/ }))
    rerender = useState({})[1]
    return category
  }
  const routes = [
    { path: '/list', Component: List },
    { path: '/slow', Component: () => use(never) },
  ]
  const router = createMemoryRouter(routes, { initialEntries: ['/list?cat=red'] })
  params.configure({ source: reactRouterSource(router) })
  const { container } = render(<Suspense children={<RouterProvider router={router} />} />)

  const shown = []
  for (const step of [
    () => router.navigate('/slow'),
    () => rerender({}),
    () => router.navigate('/slow?cat=blue'),
    () => router.navigate('/list?cat=green'),
  ]) {
    await act(async () => step())
    shown.push(container.textContent)
  }
  expect(shown).toEqual(['red', 'red', 'red', 'green'])
})

it('keeps the store on a page that is being left, when its provider renders again', async () => {
  const never = new Promise(() => {})
  const store = createParams()
  let rerender
  const Category = () => useParam('cat')[0]
  function Root() {
    rerender = useState({})[1]
    return (
      <ReactRouterParams store={store}>
        <Category />
        <Outlet />
      </ReactRouterParams>
    )
  }
  const children = [
    { path: 'list', element: null },
    { path: 'slow', Component: () => use(never) },
  ]
  const router = createMemoryRouter([{ Component: Root, children }], { initialEntries: ['/list?cat=red'] })
  const { container } = render(<Suspense children={<RouterProvider router={router} />} />)

  await act(() => router.navigate('/slow?cat=blue'))
  await act(async () => rerender({}))
  expect([container.textContent, store('cat').getValue()]).toEqual(['red', 'red'])
})
