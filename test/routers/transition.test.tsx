import { act, cleanup, render, waitFor } from '@testing-library/react'
import { integer, params } from 'liveparams'
import { useParam } from 'liveparams/react'
import { reactRouterSource } from 'liveparams/react-router'
import { useTransition } from 'react'
import { createMemoryRouter, RouterProvider, useLoaderData, useNavigation } from 'react-router'
import { afterEach, expect, it } from 'vitest'

afterEach(cleanup)

/** A list under React Router whose loader answers when the test says so. */
function mountList() {
  const answers = []
  const app = {}
  function List() {
    const [page, setPage] = useParam('page', integer({ default: 1 }), { revalidate: true })
    const [isPending, start] = useTransition()
    Object.assign(app, { setPage, start, routerState: useNavigation().state })
    return `page ${page}, rows ${useLoaderData()}${isPending ? ', pending' : ''}`
  }
  const loader = ({ request }) =>
    new Promise(resolve => answers.push(() => resolve(new URL(request.url).searchParams.get('page'))))
  const routes = [
    { id: 'list', path: '/', Component: List, loader },
    { path: '/other', element: 'other' },
  ]
  const router = createMemoryRouter(routes, { hydrationData: { loaderData: { list: '1' } } })
  params.configure({ source: reactRouterSource(router) })
  const { container } = render(<RouterProvider router={router} />)
  const step = change => act(async () => void (change(), await new Promise(resolve => setTimeout(resolve, 20))))
  return {
    app,
    router,
    step,
    answer: () => step(answers.shift()),
    shows: text => waitFor(() => expect(container.textContent).toBe(text)),
  }
}

it('a transition is pending while the loaders run for its writes', async () => {
  const { app, step, answer, shows } = mountList()
  for (const page of [2, 3]) await step(() => app.start(() => void app.setPage(page)))
  await shows('page 1, rows 1, pending')
  await answer()
  await shows('page 1, rows 1, pending')
  await answer()
  await shows('page 3, rows 3')
})

it('a link works while such a transition is pending', async () => {
  const { app, router, step, shows } = mountList()
  await step(() => app.start(() => void app.setPage(2)))
  await step(() => router.navigate('/other'))
  await shows('other')
})

it("a write outside a transition shows at once, and so does the router's own pending state", async () => {
  const { app, step, answer, shows } = mountList()
  await step(() => app.setPage(2))
  await shows('page 2, rows 1')
  expect(app.routerState).toBe('loading')
  await answer()
  await shows('page 2, rows 2')
})
