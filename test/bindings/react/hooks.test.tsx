import { act, cleanup, render, renderHook } from '@testing-library/react'
import { array, custom, dateTime, integer, memorySource, params, refine, string } from 'liveparams'
import { ParamsProvider, useParam, useParamGroup } from 'liveparams/react'
import { useEffect, useLayoutEffect, version } from 'react'
import { afterEach, beforeEach, describe, expect, inject, it, vi } from 'vitest'
import { countingListeners } from '../../support/stores.ts'

let source
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  params.configure({ source: (source = countingListeners(memorySource())) })
})
afterEach(cleanup)

it('runs on the React that its project names', () => {
  expect(parseInt(version)).toBe(inject('reactMajor'))
})

describe('useParam', () => {
  it('applies two updaters in one handler, as one entry', () => {
    const { result } = renderHook(() => useParam('n', integer({ default: 0 })))
    act(() => {
      result.current[1](n => n + 1)
      result.current[1](n => n + 1)
    })
    expect([result.current[0], source.length]).toEqual([2, 2])
  })

  it('has one setter, so an effect that depends on it and calls it runs once', () => {
    const effect = vi.fn()
    const { rerender } = renderHook(() => {
      const [, setN] = useParam('n', integer({ default: 0 }), { updateMode: 'replace' })
      useEffect(() => void effect(setN(n => n + 1)), [setN])
    })
    rerender()
    expect([effect.mock.calls.length, source.url]).toEqual([1, '/?n=1'])
  })

  it.each([
    [0, [0]],
    [1, [0, 1]],
  ])('renders again only for a change, when a layout effect writes %i after each render', (written, rendered) => {
    const values = []
    renderHook(() => {
      const [n, setN] = useParam('n', integer({ default: 0 }))
      values.push(n)
      useLayoutEffect(() => void setN(written))
    })
    expect(values).toEqual(rendered)
  })

  it.each([
    ['a list', () => array(string(), { default: ['open'] }), ''],
    ['a Date default', () => dateTime({ default: new Date(0) }), ''],
    ['closures', () => custom({ decode: text => new URL(text), encode: url => url.href }), 'x=http://a/'],
    ['a formatter that converts', () => refine(string(), text => text.split(',')), 'x=a,b'],
    ['a formatter', () => refine(array(string()), list => list.toSorted()), 'x=b&x=a'],
  ])('keeps one value, with no extra render, for an inline codec with %s', (_, inline, query) => {
    source.navigate(`?${query}`)
    const values = []
    const { rerender } = renderHook(() => values.push(useParam('x', inline(), { debounce: 5 })[0]))
    rerender()
    rerender()
    expect([values.length, new Set(values).size]).toEqual([3, 1])
  })

  it('follows a key, a default and a closure from props, in the same render and with the same setter', () => {
    source.navigate('?a=5')
    const values = []
    const { result, rerender } = renderHook(
      ({ key, fallback, max }) => {
        const [value, setValue] = useParam(
          key,
          refine(integer({ default: fallback }), n => Math.min(n, max)),
        )
        values.push(value)
        return setValue
      },
      { initialProps: { key: 'a', fallback: 1, max: 9 } },
    )
    const setValue = result.current
    rerender({ key: 'a', fallback: 1, max: 3 })
    rerender({ key: 'b', fallback: 1, max: 9 })
    rerender({ key: 'b', fallback: 2, max: 9 })
    act(() => void setValue(7))
    expect([values, source.url, result.current]).toEqual([[5, 3, 1, 2, 7], '/?a=5&b=7', setValue])
  })

  it('gives the new object when the props in which an inline codec looks its value up change', () => {
    source.navigate('?user=1')
    const { result, rerender } = renderHook(
      users =>
        useParam('user', custom({ decode: id => users.find(user => user.id === id), encode: user => user.id }))[0],
      { initialProps: [{ id: '1', name: 'Jo' }] },
    )
    for (const users of [[{ id: '1', name: 'Al' }], [{ id: '1', name: 'Al' }]]) {
      rerender(users)
      expect(result.current).toBe(users[0])
    }
  })

  it("hands a child's effect a setter that already knows the new key", () => {
    function Child({ name, set }) {
      useLayoutEffect(() => void set('seen'), [name, set])
      return null
    }
    const Parent = ({ name }) => <Child name={name} set={useParam(name)[1]} />
    render(<Parent name="a" />).rerender(<Parent name="b" />)
    expect(source.url).toBe('/?a=seen&b=seen')
  })

  it('ignores its setter after unmounting, so that a late call cannot land on the next page', async () => {
    const { result, unmount } = renderHook(() => useParam('page', integer()))
    unmount()
    source.navigate('/next')
    expect([await result.current[1](2), source.url]).toEqual([false, '/next'])
  })

  it('keeps through hydration the value that the server rendered', () => {
    source.navigate('?tag=a')
    const effect = vi.fn()
    function Tags() {
      const [tags] = useParam('tag', array(string()))
      useEffect(() => void effect(tags), [tags])
      return <p>{tags}</p>
    }
    const container = Object.assign(document.createElement('div'), { innerHTML: '<p>a</p>' })
    render(<ParamsProvider store={params} children={<Tags />} />, { container, hydrate: true })
    expect(effect.mock.calls).toEqual([[['a']]])
  })

  it('renders one component of 200 once, and decodes one value, for one write', () => {
    const keys = Array.from({ length: 200 }, (_, index) => `k${index}`)
    source.navigate('?' + keys.map(key => `${key}=1`).join('&'))
    const decode = vi.fn(Number)
    const rendered = []
    function Cell({ name }) {
      rendered.push(name)
      return useParam(name, custom({ decode, encode: String }))[0]
    }
    const { unmount } = render(keys.map(key => <Cell key={key} name={key} />))
    rendered.length = 0
    decode.mockClear()
    act(() => void params('k7').setValue('2'))
    expect([rendered, decode.mock.calls]).toEqual([['k7'], [['2']]])
    unmount()
    expect(source.listeners()).toBe(0)
  })
})

describe('useParamGroup', () => {
  it('keeps its object across renders with an inline schema, and takes any subset', () => {
    const { result, rerender } = renderHook(() => useParamGroup({ q: string(), page: integer({ default: 1 }) }))
    const [first] = result.current
    rerender()
    expect(result.current[0]).toBe(first)
    act(() => void result.current[1](({ page }) => ({ page: page + 1 })))
    expect([result.current[0], source.url]).toEqual([{ q: undefined, page: 2 }, '/?page=2'])
  })

  it('follows keys that come from props, although their values are alike', () => {
    const { result, rerender } = renderHook(key => useParamGroup({ [key]: integer({ default: 1 }) })[0], {
      initialProps: 'a',
    })
    rerender('b')
    expect(result.current).toEqual({ b: 1 })
  })
})
