import { act, cleanup, render } from '@testing-library/react'
import { createParams, keepAcrossRoutes } from 'liveparams'
import { useParam } from 'liveparams/react'
import { ReactRouterParams } from 'liveparams/react-router'
import { MemoryRouter, Route, Routes, useLocation, useNavigate } from 'react-router'
import { afterEach, expect, it } from 'vitest'

afterEach(cleanup)

it('no page under a provider renders without a kept param, and Back shows what its entry has', async () => {
  const store = createParams()
  const stop = keepAcrossRoutes(store('lang'))
  const renders = new Set()
  const app = {}
  function Page({ name }) {
    renders.add(`${name} ${useParam('lang')[0]}`)
    Object.assign(app, { navigate: useNavigate(), search: useLocation().search })
  }
  render(
    <MemoryRouter initialEntries={['/a', '/b?lang=fr']}>
      <ReactRouterParams store={store}>
        <Routes>
          {['a', 'b', 'c'].map(name => (
            <Route key={name} path={name} element={<Page key={name} name={name} />} />
          ))}
        </Routes>
      </ReactRouterParams>
    </MemoryRouter>,
  )
  await act(async () => app.navigate('/c'))
  await expect.poll(() => app.search).toBe('?lang=fr')
  await act(async () => app.navigate(-2))
  expect([...renders]).toEqual(['b fr', 'c fr', 'a undefined'])
  stop()
})
