import {
  array,
  createParams,
  fragmentSource,
  hashSource,
  integer,
  memorySource,
  searchSource,
  string,
} from 'liveparams'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { countingListeners } from '../support/stores.ts'

function onAddressBar(makeSource, prefix) {
  return query => {
    history.pushState(null, '', prefix + query)
    return {
      source: makeSource({ pace: false }),
      visit: next => history.pushState(null, '', prefix + next),
      back: () => history.back(),
    }
  }
}

const places = Object.entries({
  search: onAddressBar(searchSource, '/list?'),
  hash: onAddressBar(hashSource, '/#/list?'),
  fragment: onAddressBar(fragmentSource, '/list#'),
  memory(query) {
    const source = memorySource(`/list?${query}`)
    return { source, visit: next => source.navigate(`?${next}`), back: source.back }
  },
})

const page = ['page', integer({ default: 1 })]

/** What every binding does alike. Each has a driver, as in drivers.tsx. */
export function keepsContract(drivers) {
  beforeEach(() => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
    vi.useFakeTimers()
  })
  afterEach(() => {
    vi.useRealTimers()
    vi.unstubAllGlobals()
  })

  describe.each(drivers)('$name', ({ mount, act }) => {
    describe.each(places)('on the %s source', (_, open) => {
      const unmounts = []
      afterEach(() => unmounts.splice(0).forEach(unmount => unmount()))

      function start(query) {
        const place = open(query)
        const store = createParams({ source: countingListeners(place.source) })
        function use(...declaration) {
          const seen = []
          const { set, unmount } = mount(store, declaration, value => void seen.push(value))
          const unmountOnce = vi.fn().mockImplementationOnce(unmount)
          unmounts.push(unmountOnce)
          return { seen, set: value => void set(value), unmount: unmountOnce }
        }
        return { ...place, use, query: () => place.source.read().query }
      }

      it("starts with the URL's value, and never shows the default first", () => {
        expect(start('page=4').use(...page).seen).toEqual([4])
      })

      it('shows the default for bad text, and leaves the text', () => {
        const { use, query } = start('page=four')
        expect([use(...page).seen, query()]).toEqual([[1], 'page=four'])
      })

      it('writes, keeps other params, and leaves the default out', async () => {
        const { use, query } = start('x=1')
        const { seen, set } = use(...page)
        await act(() => set(0))
        expect(query()).toBe('x=1&page=0')
        await act(() => set(null))
        expect([seen, query()]).toEqual([[1, 0, 1], 'x=1'])
      })

      it('follows another user of the param, a link and Back', async () => {
        const { use, visit, back } = start('page=2')
        const [reader, writer] = [use(...page), use('page')]
        await act(() => writer.set('3'))
        await act(() => visit('page=9'))
        await act(back)
        expect(reader.seen).toEqual([2, 3, 9, 3])
      })

      it('stays quiet when another param changes', async () => {
        const { use, visit } = start('tag=a&time=1')
        const tags = use('tag', array(string()))
        await act(() => visit('time=2&tag=a'))
        expect(tags.seen).toEqual([['a']])
      })

      it('writes a group as one change, which one Back undoes', async () => {
        const { use, query, back } = start('page=3')
        const { seen, set } = use({ q: string({ default: '' }), page: page[1] })
        await act(() => set({ q: 'boots', page: 1 }))
        expect(query()).toBe('q=boots')
        await act(back)
        expect(seen).toEqual([
          { q: '', page: 3 },
          { q: 'boots', page: 1 },
          { q: '', page: 3 },
        ])
      })

      it('shows a debounced value at once, and a settled one when the URL does', async () => {
        const { use } = start('x=1')
        const [input, results] = [use('q', string(), { debounce: 300 }), use('q', string(), { settled: true })]
        await act(() => input.set('a'))
        await act(() => input.set('ab'))
        expect([input.seen, results.seen]).toEqual([[undefined, 'a', 'ab'], [undefined]])
        await act(() => vi.advanceTimersByTime(300))
        expect(results.seen).toEqual([undefined, 'ab'])
      })

      it('lands its last write after unmounting, and leaves no listener or timer', async () => {
        const { use, source, query } = start('x=1')
        const { seen, set, unmount } = use(...page, { debounce: 300 })
        await act(() => set(2))
        unmount()
        vi.advanceTimersByTime(300)
        expect([query(), seen, source.listeners(), vi.getTimerCount()]).toEqual(['x=1&page=2', [1, 2], 0, 0])
      })
    })
  })
}
