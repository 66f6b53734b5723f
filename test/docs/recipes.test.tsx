import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { memorySource, params, searchSource } from 'liveparams'
import { StrictMode } from 'react'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { examples } from './examples.ts'
import { temporaryModules } from './temporary-modules.ts'

const save = temporaryModules()
const modules = examples
  .filter(({ name }) => name.startsWith('docs/recipes.md'))
  .map(({ file, code }) => import(/* @vite-ignore */ save(file, code)))
const recipes = Object.assign({}, ...(await Promise.all(modules)))
const { SearchAsYouType, SearchOnEnter, Tabs, OrderDialog, DateRange, Products, ShareButton } = recipes

afterEach(() => {
  cleanup()
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

function open(url, page) {
  const source = memorySource(url)
  params.configure({ source })
  render(<StrictMode>{page}</StrictMode>)
  return source
}

const click = name => userEvent.click(screen.getByRole('button', { name }))
const enter = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } })
const textOf = (role, options?) => screen.queryByRole(role, options)?.textContent

it('searches after a pause in the typing, from page 1', async () => {
  vi.useFakeTimers()
  const source = open('/?q=hat&page=3', <SearchAsYouType />)
  const shown = () => [screen.getByRole('searchbox').value, textOf('heading'), source.url]

  enter('Search', 'hats')
  expect(shown()).toEqual(['hats', 'Results for hat', '/?q=hat&page=3'])
  await act(() => vi.advanceTimersByTimeAsync(300))
  expect(shown()).toEqual(['hats', 'Results for hats', '/?q=hats'])
  act(() => source.back())
  expect(shown()).toEqual(['hat', 'Results for hat', '/?q=hat&page=3'])
})

it('searches on Enter, keeps the focus, and shows the last search after Back', async () => {
  const source = open('/?q=hat&page=3', <SearchOnEnter />)
  const box = screen.getByRole('searchbox')

  await userEvent.type(box, 's')
  expect(source.url).toBe('/?q=hat&page=3')
  await userEvent.keyboard('{Enter}')
  expect([box.value, source.url]).toEqual(['hats', '/?q=hats'])
  expect(document.activeElement).toBe(box)
  act(() => source.back())
  expect(box.value).toBe('hat')
})

it('opens the default tab for an unknown one, and returns to the last tab on Back', async () => {
  const source = open('/?tab=gone', <Tabs />)
  expect(textOf('tab', { selected: true })).toBe('details')

  await userEvent.click(screen.getByText('reviews'))
  await userEvent.click(screen.getByText('shipping'))
  expect(source.url).toBe('/?tab=shipping')
  act(() => source.back())
  expect(textOf('tab', { selected: true })).toBe('reviews')
})

describe('the dialog', () => {
  it('opens from a link, and takes its param with it when it is closed', async () => {
    const source = open('/?order=3', <OrderDialog />)
    expect(textOf('dialog')).toContain('Order 3')
    await click('Close')
    expect([textOf('dialog'), source.url]).toEqual([undefined, '/'])
  })

  it('leaves no entry behind when it is closed', async () => {
    const source = open('/start', <OrderDialog />)
    act(() => source.navigate('/'))
    for (let times = 0; times < 3; times++) for (const name of ['Show order 7', 'Close']) await click(name)
    act(() => source.back())
    expect(source.url).toBe('/start')
  })

  it('closes on Back', async () => {
    const source = open('/', <OrderDialog />)
    await click('Show order 7')
    expect([textOf('heading'), source.url]).toEqual(['Order 7', '/?order=7'])
    act(() => source.back())
    expect([textOf('dialog'), source.url]).toEqual([undefined, '/'])
  })
})

it('sets both ends of a date range as one entry, and tells of a range that is backwards', async () => {
  const source = open('/?from=2026-05-10', <DateRange />)
  const days = () => ['From', 'To'].map(label => screen.getByLabelText(label).value)

  enter('To', '2026-05-01')
  expect(textOf('alert')).toBe('The range ends before it starts.')
  await click('All of 2026')
  expect([source.url, textOf('alert')]).toEqual(['/?from=2026-01-01&to=2026-12-31', undefined])
  expect(days()).toEqual(['2026-01-01', '2026-12-31'])
  act(() => source.back())
  expect(days()).toEqual(['2026-05-10', '2026-05-01'])
})

it('fetches once for a debounced search, and has the rows at once after Back', async () => {
  const fetch = vi.fn(async url => Response.json([url]))
  vi.stubGlobal('fetch', fetch)
  const source = open(
    '/',
    <QueryClientProvider client={new QueryClient()}>
      <SearchAsYouType />
      <Products />
    </QueryClientProvider>,
  )
  const showsRowsOf = url => waitFor(() => expect(textOf('listitem')).toBe(url), { timeout: 10_000 })

  await showsRowsOf('/api/products?')
  await click('Next page')
  await showsRowsOf('/api/products?page=2')

  fetch.mockClear()
  for (const text of ['h', 'ha', 'hat']) enter('Search', text)
  await showsRowsOf('/api/products?q=hat')
  expect(fetch).toHaveBeenCalledOnce()

  act(() => source.back())
  expect(textOf('listitem')).toBe('/api/products?page=2')
})

it('copies a link that has the pending search and no tracking params', async () => {
  history.replaceState(null, '', '/shop?utm_source=mail&size=9')
  params.configure({ source: searchSource() })
  const user = userEvent.setup()
  render(<ShareButton />)

  void params('q').setValue('hat', { debounce: 60_000 })
  await user.click(screen.getByRole('button'))
  await waitFor(async () => expect(await navigator.clipboard.readText()).toBe(`${location.origin}/shop?q=hat&size=9`))
})
