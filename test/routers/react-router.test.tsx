import { act, cleanup, render, screen } from '@testing-library/react'
import { createParams } from 'liveparams'
import { ParamsProvider, useParam } from 'liveparams/react'
import { ReactRouterParams, reactRouterSource } from 'liveparams/react-router'
import { lazy, useLayoutEffect, useState } from 'react'
import { createMemoryRouter, MemoryRouter, redirect, Router, RouterProvider, useNavigate } from 'react-router'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'

afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

function setUp(routes = [{ path: '*' }], options = {}) {
  const router = createMemoryRouter(routes, { initialEntries: ['/list?q=red'], ...options })
  return { router, params: createParams({ source: reactRouterSource(router) }) }
}

const Query = () => <output>{useParam('q')[0] ?? 'none'}</output>

test('a write without loaders is in the router before setValue returns', () => {
  const { router, params } = setUp()
  void params('q').setValue('blue')
  expect(router.state.location.search).toBe('?q=blue')
})

test('a write waits for the first load, and then lands', async () => {
  const loader = vi.fn(async () => 'data')
  const { router, params } = setUp([{ id: 'all', path: '*', loader }])
  expect(await params('q').setValue('blue')).toBe(true)
  expect(router.state.loaderData).toEqual({ all: 'data' })
  expect(loader).toHaveBeenCalledOnce()
})

test('RouterProvider still hears of an error in a load that ended before it mounted', async () => {
  const error = new Error('no data')
  const { router } = setUp([{ path: '*', loader: () => Promise.reject(error), element: <p />, errorElement: <p /> }])
  await expect.poll(() => router.state.initialized).toBe(true)
  const onError = vi.fn()
  render(<RouterProvider router={router} onError={onError} />)
  expect(onError.mock.calls.map(([heard]) => heard)).toEqual([error])
})

test('a write does not cut a revalidation short', async () => {
  let version = 0
  const { router, params } = setUp([{ id: 'all', path: '*', loader: async () => ++version }])
  await expect.poll(() => router.state.initialized).toBe(true)
  void router.revalidate()
  expect(await params('q').setValue('blue')).toBe(true)
  expect(router.state.loaderData).toEqual({ all: 2 })
})

test('a write does not cancel a move that waits for getContext', async () => {
  const { router, params } = setUp(undefined, { getContext: async () => undefined })
  void router.navigate('/other')
  expect(await params('q').setValue('blue')).toBe(false)
  expect(router.state.location.pathname).toBe('/other')
})

test('a write that a loader redirects away from resolves to false', async () => {
  const loader = vi.fn(({ request }) => (request.url.includes('q=secret') ? redirect('/list?q=red') : null))
  const { params } = setUp([{ path: '*', loader }])
  expect(await params('q').setValue('secret', { revalidate: true })).toBe(false)
  expect(params('q').getValue()).toBe('red')
  expect(loader.mock.calls.filter(([{ request }]) => request.url.includes('secret'))).toHaveLength(1)
})

async function blockMove() {
  vi.useFakeTimers()
  const { router, params } = setUp()
  router.getBlocker('form', ({ nextLocation }) => nextLocation.pathname === '/other')
  const landed = params('q').setValue('late', { debounce: 100 })
  await router.navigate('/other')
  return { router, landed }
}

test("a debounced write leaves a blocker's dialog open", async () => {
  const { router, landed } = await blockMove()
  await vi.advanceTimersByTimeAsync(5000)
  router.state.blockers.get('form').proceed()
  expect(await landed).toBe(false)
  expect(router.state.location).toMatchObject({ pathname: '/other', search: '' })
})

test('a blocker that is never answered does not hold a write for ever', async () => {
  const { landed } = await blockMove()
  await vi.advanceTimersByTimeAsync(11_000)
  expect(await landed).toBe(true)
})

test('the old page keeps its values, though it renders again, while the next one is suspended', async () => {
  let arrive, renderAgain
  const Next = lazy(() => new Promise(resolve => (arrive = () => resolve({ default: Query }))))
  function Old() {
    renderAgain = useState({})[1]
    return <output>{useParam('q')[0]}</output>
  }
  const { router, params } = setUp([
    { path: '/list', Component: Old },
    { path: '/other', Component: Next },
  ])
  render(
    <ParamsProvider store={params}>
      <RouterProvider router={router} />
    </ParamsProvider>,
  )
  await act(() => router.navigate('/other?q=blue'))
  act(() => renderAgain({}))
  expect(screen.getByRole('status').textContent).toBe('red')
  await act(async () => arrive())
  expect(screen.getByRole('status').textContent).toBe('blue')
})

function inMemoryRouter() {
  const store = createParams()
  let navigate
  function Page() {
    const current = useNavigate()
    useLayoutEffect(() => void (navigate = current))
    return <Query />
  }
  render(
    <MemoryRouter initialEntries={['/list?q=red']}>
      <ReactRouterParams store={store}>
        <Page />
      </ReactRouterParams>
    </MemoryRouter>,
  )
  return { store, back: () => navigate(-1) }
}

test('ReactRouterParams connects a store to a MemoryRouter', async () => {
  const { store, back } = inMemoryRouter()
  await act(() => store('q').setValue('blue'))
  expect(screen.getByRole('status').textContent).toBe('blue')
  await act(async () => back())
  expect([screen.getByRole('status').textContent, store('q').getValue()]).toEqual(['red', 'red'])
})

test('subscribers hear of a Back in a MemoryRouter that comes before React has rendered the write', async () => {
  const { store, back } = inMemoryRouter()
  const seen = []
  store('q').onChange(q => seen.push(q))
  await act(async () => {
    await store('q').setValue('blue')
    back()
  })
  expect(seen).toEqual(['blue', 'red'])
})

test('ReactRouterParams names the routers that it needs, under one that it cannot follow', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const navigator = { createHref: String, go() {}, push() {}, replace() {} }
  const app = (
    <Router location="/" navigator={navigator}>
      <ReactRouterParams store={createParams()} />
    </Router>
  )
  expect(() => render(app)).toThrow(/needs a data router, BrowserRouter/)
})
