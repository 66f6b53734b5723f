import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { array, integer, memorySource, params, string } from 'liveparams'
import { useParam, useParamField, useParamGroup, useParamHref } from 'liveparams/react'
import * as React from 'react'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'

const { Activity, Fragment, Profiler, StrictMode, Suspense, memo, startTransition, useEffect, useState } = React

let source
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  params.configure({ source: (source = memorySource('/?tags=a')) })
})
afterEach(cleanup)

const step = change => act(async () => void change())

const schema = { page: integer({ default: 1 }), tab: string({ default: 'all' }), tags: array(string()) }
const write = values => void params(schema).setValue(values)
const writeInTransition = values => step(() => startTransition(() => write(values)))

const Single = () => <output>{useParam('page', schema.page)[0]}</output>
const Text = () => <output>{useParam('page')[0] ?? 1}</output>
const Group = () => <output>{useParamGroup(schema)[0].page}</output>
const Field = () => <output>{useParamField('page', schema.page).text}</output>
const Link = () => <output>{new URLSearchParams(useParamHref(schema)({ tab: 'y' })).get('page') ?? 1}</output>

/** Each kind of hook shows the page. */
const Readers = memo(() => [Single, Text, Group, Field, Link].map(Reader => <Reader key={Reader.name} />))

describe.each([
  ['', Fragment],
  [' in StrictMode', StrictMode],
])('while a transition waits for a list%s', (_, Mode) => {
  /** `commits` has the pages that each commit shows. `Extra` gets whether it is open. */
  function mountApp(Extra = () => null, { parentReads = true } = {}) {
    const container = document.body.appendChild(document.createElement('div'))
    const loaded = new Set([1])
    const waiting = []
    const app = { commits: [], groups: [] }
    const isVisible = element => !element.closest('[style*=none]')
    const shown = () => [...container.querySelectorAll('output')].filter(isVisible).map(each => each.textContent)
    const pages = () => [...new Set(shown())].join(' and ')

    const Rows = memo(function Rows() {
      const [values] = useParamGroup(schema)
      useEffect(() => void (app.groups.at(-1) === values || app.groups.push(values)))
      if (!loaded.has(values.page)) throw new Promise(resolve => waiting.push(resolve))
      return <b>{values.tab}</b>
    })
    function App() {
      const [isOpen, setOpen] = useState(false)
      app.setOpen = setOpen
      useParam(parentReads ? 'page' : 'other')
      return (
        <>
          <Extra isOpen={isOpen} />
          <Readers />
          <Suspense fallback="fallback" children={<Rows />} />
        </>
      )
    }
    const onCommit = () => void (app.commits.at(-1) === pages() || app.commits.push(pages()))
    render(<Mode children={<Profiler id="app" onRender={onCommit} children={<App />} />} />, { container })
    return Object.assign(app, {
      pages,
      count: () => shown().length,
      tab: () => container.querySelector('b').textContent,
      load: page => step(() => waiting.splice(0).forEach(resolve => resolve(loaded.add(page)))),
    })
  }

  it('an urgent write of another param shows at once, and the page changes everywhere with the list', async () => {
    const app = mountApp()
    await writeInTransition({ page: 2 })
    await step(() => write({ tab: 'x' }))
    expect([app.pages(), app.tab(), source.url]).toEqual(['1', 'x', '/?tags=a&page=2&tab=x'])
    await app.load(2)
    expect([app.commits, app.tab()]).toEqual([['1', '2'], 'x'])
  })

  it("a group's values stay the same objects until they change", async () => {
    const app = mountApp()
    await writeInTransition({ page: 2, tags: ['b'] })
    await step(() => write({ tab: 'x' }))
    await step(() => write({ tab: 'z' }))
    await app.load(2)
    expect(app.groups.map(({ page, tab, tags }) => [page, tab, ...tags].join())).toEqual([
      '1,all,a',
      '1,x,a',
      '1,z,a',
      '2,z,b',
    ])
    expect(app.groups[2].tags).toBe(app.groups[0].tags)
  })

  it('an urgent write of the same param wins', async () => {
    const app = mountApp()
    await app.load(3)
    await writeInTransition({ page: 2 })
    await app.load(3)
    await step(() => write({ page: 3 }))
    await app.load(2)
    expect(app.commits).toEqual(['1', '3'])
  })

  const Panel = ({ isOpen }) => isOpen && <Readers />

  it('a panel that opens shows the page on screen, and the next one with the list', async () => {
    const app = mountApp(Panel)
    await writeInTransition({ page: 2 })
    await step(() => app.setOpen(true))
    expect([app.pages(), app.count()]).toEqual(['1', 10])
    await writeInTransition({ page: 3 })
    await app.load(3)
    expect(app.commits).toEqual(['1', '3'])
  })

  it('so it does after a link that left the values as they were', async () => {
    const app = mountApp(Panel)
    await step(() => source.navigate('/other?tags=a'))
    await writeInTransition({ page: 2 })
    await step(() => app.setOpen(true))
    expect([app.pages(), app.count()]).toEqual(['1', 10])
    await app.load(2)
    expect(app.commits).toEqual(['1', '2'])
  })

  it("so it does when the last route's transition is still pending", async () => {
    const app = mountApp(Panel)
    await writeInTransition({ page: 2 })
    await step(() => [source.navigate('/other'), startTransition(() => write({ page: 3 }))])
    await step(() => app.setOpen(true))
    expect([app.pages(), app.count()]).toEqual(['1', 10])
    await app.load(3)
    expect(app.commits).toEqual(['1', '3'])
  })

  it('so it does on a route that was reached while nothing read the store', async () => {
    await step(() => write({ tab: 'x' }))
    source.navigate('/other')
    const app = mountApp(Panel)
    await writeInTransition({ page: 2 })
    await step(() => app.setOpen(true))
    expect(app.commits).toEqual(['1'])
  })

  it('so it does in the end where nothing tells that its render is urgent', async () => {
    const app = mountApp(Panel, { parentReads: false })
    await writeInTransition({ page: 2 })
    await step(() => app.setOpen(true))
    expect([app.pages(), app.count()]).toEqual(['1', 10])
    app.commits.length = 0
    await app.load(2)
    expect(app.commits).toEqual(['2'])
  })

  it('a panel that the transition itself opens starts with the new page', async () => {
    const app = mountApp(Panel)
    await step(() => startTransition(() => void [write({ page: 2 }), app.setOpen(true)]))
    await step(() => write({ tab: 'x' }))
    await app.load(2)
    expect([app.commits, app.count()]).toEqual([['1', '2'], 10])
  })

  it.runIf(Activity)('a panel that Activity shows again has the page on screen', async () => {
    const app = mountApp(({ isOpen }) => <Activity mode={isOpen ? 'visible' : 'hidden'} children={<Readers />} />)
    await writeInTransition({ page: 2 })
    await step(() => app.setOpen(true))
    expect([app.pages(), app.count()]).toEqual(['1', 10])
    await app.load(2)
    expect(app.commits).toEqual(['1', '2'])
  })

  it.each([1, 2, 3])('every commit shows one page, whatever comes in between: seed %i', async seed => {
    const app = mountApp(Panel)
    const moves = [
      page => writeInTransition({ page }),
      page => writeInTransition({ page, tab: `t${page}` }),
      page => writeInTransition({ tab: `t${page}` }),
      page => step(() => write({ page })),
      page => step(() => write({ tab: `u${page}` })),
      page => step(() => app.setOpen(page % 2 === 0)),
      page => step(() => source.navigate(`?page=${page}`)),
      page => step(() => source.navigate(`/other${page}?page=${page}`)),
      page => app.load(page),
    ]
    const moveAndPage = fc.tuple(fc.nat(moves.length - 1), fc.integer({ min: 1, max: 6 }))
    const taken = []
    for (const [move, page] of fc.sample(moveAndPage, { seed, numRuns: 40, unbiased: true })) {
      taken.push(`${moves[move]} with ${page}`)
      await moves[move](page)
      expect(app.commits.join(), taken.join('\n')).not.toContain('and')
    }
    for (let page = 1; page <= 6; page++) await app.load(page)
    expect(app.pages()).toBe(params('page').getValue() ?? '1')
  })

  it('a page that mounts on another route has its own value', async () => {
    const seen = []
    const Next = () => void seen.push(useParam('page', schema.page)[0])
    const app = mountApp(({ isOpen }) => isOpen && <Next />)
    await step(() => startTransition(() => source.navigate('/next?page=7')))
    await step(() => app.setOpen(true))
    expect(new Set(seen)).toEqual(new Set([7]))
  })
})

describe("a setter in an effect's clean-up", () => {
  function Panel() {
    const [q, setQ] = useParam('q')
    useEffect(() => () => void setQ(null), [setQ])
    return <button onClick={() => setQ('b')}>{q}</button>
  }

  it('leaves a deep link alone under StrictMode, and on unmounting', async () => {
    source.navigate('?q=a')
    const { container, unmount } = render(<StrictMode children={<Panel />} />)
    expect(source.url).toBe('/?q=a')
    await step(() => container.querySelector('button').click())
    unmount()
    expect(source.url).toBe('/?q=b')
  })

  it.runIf(Activity)("leaves the next page's value alone when Activity hides its own", async () => {
    const inMode = mode => <Activity mode={mode} children={<Panel />} />
    const { rerender } = render(inMode('visible'))
    await step(() => [source.navigate('/next?q=a'), rerender(inMode('hidden'))])
    expect(source.url).toBe('/next?q=a')
  })
})
