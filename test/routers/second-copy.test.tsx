import { act, render } from '@testing-library/react'
import { ReactRouterParams } from 'liveparams/react-router'
import { MemoryRouter, useLocation } from 'react-router'
import { expect, it, vi } from 'vitest'

it("a second copy's hook goes through the router of the first copy's provider", async () => {
  vi.resetModules()
  const { useParam } = await import('liveparams/react')
  function Widget() {
    const [q, setQ] = useParam('q')
    return <button onClick={() => setQ('b')}>{`${q} ${useLocation().search}`}</button>
  }
  const button = render(
    <MemoryRouter initialEntries={['/?q=a']}>
      <ReactRouterParams children={<Widget />} />
    </MemoryRouter>,
  ).getByRole('button')
  expect(button.textContent).toBe('a ?q=a')
  await act(async () => button.click())
  await expect.poll(() => button.textContent).toBe('b ?q=b')
  expect(location.search).toBe('')
})
