import { act, cleanup, render } from '@testing-library/react'
import { createParams, dateTime, integer, memorySource, params, refine, string } from 'liveparams'
import { ParamsProvider, useParam, useParamGroup } from 'liveparams/react'
import * as React from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { countingListeners } from '../../support/stores.ts'

const { Activity, StrictMode, Suspense, memo, useEffect, useLayoutEffect, useState, useTransition } = React

let source
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  params.configure({ source: (source = countingListeners(memorySource())) })
})
afterEach(cleanup)

const step = change => act(async () => void change())

describe('over a list that suspends', () => {
  function mountList(codec = () => integer({ default: 1 })) {
    const loaded = new Set([1])
    let wake
    const loading = new Promise(resolve => (wake = resolve))
    const app = {}
    function Rows() {
      const [page] = useParam('page', codec())
      if (!loaded.has(page)) throw loading
      return `rows ${page}`
    }
    function Pager() {
      const [key, setKey] = useState('page')
      const [page, setPage] = useParam(key, codec())
      const [isPending, start] = useTransition()
      Object.assign(app, { setPage, setKey, start })
      return (
        <>
          {`${key} ${page}${isPending ? ' pending' : ''}, `}
          <Suspense fallback="fallback" children={<Rows />} />
        </>
      )
    }
    const { container, unmount } = render(<StrictMode children={<Pager />} />)
    return { app, unmount, text: () => container.textContent, load: page => step(() => wake(loaded.add(page))) }
  }

  it.each([
    ['the setter', app => app.setPage(2)],
    ['a handle', () => params('page').setValue('2')],
  ])('a write by %s in a transition keeps the last rows, and is pending', async (_, write) => {
    const { app, text, load } = mountList()
    await step(() => app.start(() => void write(app)))
    expect([text(), source.url]).toEqual(['page 1 pending, rows 1', '/?page=2'])
    await load(2)
    expect(text()).toBe('page 2, rows 2')
  })

  it('so does one whose codec is new in each render', async () => {
    const { app, text } = mountList(() => refine(integer({ default: 1 }), page => page))
    await step(() => app.start(() => void app.setPage(2)))
    expect(text()).toBe('page 1 pending, rows 1')
  })

  it('a hook that is given another key meanwhile reads that key', async () => {
    source.navigate('?size=50')
    const { app, text } = mountList()
    await step(() => app.start(() => void app.setPage(2)))
    await step(() => app.setKey('size'))
    expect(text()).toBe('size 50 pending, rows 1')
  })

  it('Back overtakes the transition', async () => {
    const { app, text } = mountList()
    await step(() => app.start(() => void app.setPage(2)))
    await step(source.back)
    expect(text()).toBe('page 1, rows 1')
  })

  it('a write outside a transition shows the fallback, and the hidden list hears of the next one', async () => {
    const { app, text } = mountList()
    await step(() => app.setPage(2))
    expect(text()).toBe('page 2, fallback')
    await step(() => app.setPage(1))
    expect(text()).toBe('page 1, rows 1')
  })

  it('a list that is removed while it is suspended leaves no listener', async () => {
    const { app, unmount } = mountList()
    await step(() => app.setPage(2))
    unmount()
    expect(source.listeners()).toBe(0)
  })
})

it('shows a write that a sibling makes through a handle as both mount', () => {
  const Reader = () => useParam('q')[0]
  const Writer = () => useLayoutEffect(() => void params('q').setValue('a'), [])
  expect(render([<Writer key={1} />, <Reader key={2} />]).container.textContent).toBe('a')
})

it.runIf(Activity)('runs the effect of a memoised child that Activity shows again with the new value only', () => {
  source.navigate('?q=old')
  const seen = []
  const Child = memo(function Child() {
    const [q] = useParam('q')
    useEffect(() => void seen.push(q), [q])
  })
  const inMode = mode => <Activity mode={mode} children={<Child />} />
  const { rerender, unmount } = render(inMode('visible'))
  rerender(inMode('hidden'))
  act(() => void params('q').setValue('new'))
  rerender(inMode('visible'))
  rerender(inMode('hidden'))
  unmount()
  expect([seen, source.listeners()]).toEqual([['old', 'new'], 0])
})

describe('an effect that runs on the defaults in hydrated HTML', () => {
  async function hydrate(url, useCase) {
    source.navigate(url)
    const Page = () => void useCase()
    const container = Object.assign(document.createElement('div'), { innerHTML: renderToString(<Page />) })
    await step(() => render(<StrictMode children={<Page />} />, { container, hydrate: true }))
    return source.url
  }

  function useFirstTab() {
    const [tab, setTab] = useParam('tab')
    useEffect(() => void (tab || setTab('first')), [tab, setTab])
  }

  it("does not overwrite the link's value", async () => {
    expect(await hydrate('?tab=7', useFirstTab)).toBe('/?tab=7')
  })

  it('fills in a value that the link lacks', async () => {
    expect(await hydrate('?q=a', useFirstTab)).toBe('/?q=a&tab=first')
  })

  it("gives an updater the link's value", async () => {
    function useLimit() {
      const [, setSize] = useParam('size', integer({ default: 1 }))
      useEffect(() => void setSize(size => Math.min(size, 50)), [setSize])
    }
    expect(await hydrate('?size=99', useLimit)).toBe('/?size=50')
  })

  it.each([
    ['a patch', { tab: 'first', lang: 'en' }, '/?tab=7&lang=en'],
    ['an updater that ignores it', values => ({ ...values, tab: 'first', lang: 'en' }), '/?tab=7&lang=en'],
    ['an updater that builds on it', ({ tab }) => ({ tab: tab + '0' }), '/?tab=70'],
    ['a removal', null, '/?tab=7'],
  ])("respects the link's part of a group, given %s", async (_, update, url) => {
    function useGroup() {
      const [{ tab, lang }, setValues] = useParamGroup({ tab: string(), lang: string() })
      const once = React.useRef(true)
      useEffect(() => {
        if (once.current && !tab && !lang) setValues(update)
        once.current = false
      })
    }
    expect(await hydrate('?tab=7', useGroup)).toBe(url)
  })
})

describe('a date as an inline default', () => {
  function warningsAfterRenders(dateFor) {
    vi.useFakeTimers({ toFake: ['Date'] })
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => void (vi.useRealTimers(), warn.mockRestore()))
    const Page = ({ turn }) => void useParamGroup({ since: dateTime({ default: dateFor(turn) }) })
    const { rerender } = render(<Page turn={0} />)
    for (let turn = 1; turn < 10; turn++) {
      vi.setSystemTime(Date.now() + 7)
      rerender(<Page turn={turn} />)
    }
    return warn.mock.calls.flat()
  }

  it('gets one warning if it follows the clock', () => {
    expect(warningsAfterRenders(() => new Date(Date.now() - 86_400_000))).toEqual([
      expect.stringContaining('useState(() => new Date())'),
    ])
  })

  it('gets none if it follows a prop', () => {
    expect(warningsAfterRenders(turn => new Date(2030, 0, turn))).toEqual([])
  })
})

it("a second copy's hook uses the store of the first copy's provider", async () => {
  vi.resetModules()
  const second = await import('liveparams/react')
  expect(second.useParam).not.toBe(useParam)
  const own = memorySource('/?q=a')
  let setQ
  function Widget() {
    const [q, set] = second.useParam('q')
    setQ = set
    return q
  }
  const { container } = render(<ParamsProvider store={createParams({ source: own })} children={<Widget />} />)
  expect(container.textContent).toBe('a')
  await step(() => setQ('b'))
  expect([container.textContent, own.url]).toEqual(['b', '/?q=b'])
})
