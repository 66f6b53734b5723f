import fc from 'fast-check'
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
const search = ['q', string({ default: '', resets: ['page'] })]
const both = [{ q: search[1], page: page[1] }]

const withoutRepeats = texts => texts.filter((text, index) => text !== texts[index - 1])

/** Dispatches the events of one act on an element, whose handler for the last of them is `handle`. */
function perform(element, types, handle) {
  element.addEventListener(types.at(-1), handle, { once: true })
  for (const type of types) element.dispatchEvent(new Event(type, { bubbles: true }))
}

const press = (field, handle) => perform(field, ['keydown', 'input'], handle)
const click = (button, handle) => perform(button, ['pointerdown', 'pointerup', 'click'], handle)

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

  describe.each(drivers)('$name', ({ mount, mountAll, act }) => {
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
        /** `seen` and `had` are the sets of values that one reader saw and that the store went through, as JSON. */
        function useAll(declarations, react = () => {}) {
          const [seen, had] = [[], []]
          const handles = declarations.map(declaration => store(...declaration))
          const valuesNow = () => JSON.stringify(handles.map(handle => handle.getValue()))
          unmounts.push(store.watch(() => void had.push(valuesNow())))
          const { sets, unmount } = mountAll(store, declarations, values => {
            seen.push(JSON.stringify(values))
            react(values)
            // The reader's own write may be overwritten before the store tells of it.
            had.push(valuesNow())
          })
          unmounts.push(unmount)
          return { sets, seen, had, valuesNow }
        }
        return { ...place, store, use, useAll, query: () => place.source.read().query }
      }

      function add(tag) {
        const element = document.body.appendChild(document.createElement(tag))
        unmounts.push(() => element.remove())
        return element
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

      it('gives a reader a change of several params whole: from a write, a link and Back', async () => {
        const { useAll, visit, back } = start('page=3')
        const { sets, seen } = useAll([search, page, both])
        await act(() => void sets[0]('h'))
        await act(() => visit('q=cap&page=7'))
        await act(back)
        await act(back)
        const states = [
          { q: '', page: 3 },
          { q: 'h', page: 1 },
          { q: 'cap', page: 7 },
          { q: 'h', page: 1 },
          { q: '', page: 3 },
        ]
        expect(withoutRepeats(seen)).toEqual(states.map(state => JSON.stringify([state.q, state.page, state])))
      })

      it('shows a reader only sets of values that the store had, and ends on the last', async () => {
        const { store, useAll, visit, back } = start('page=3')
        const { sets, seen, had, valuesNow } = useAll([search, page, both, ['page']], ([q]) => {
          if (q === 'HAT') void sets[0]('hat')
        })
        const moves = [
          q => sets[0](q),
          (_, page) => sets[1](page),
          (q, page) => sets[2]({ q, page }),
          (q, page) => store(...both).setValue({ q, page }),
          (q, page) => store(...both).setValue({ q, page }, { debounce: 300 }),
          (q, page) => visit(`page=${page}&q=${q}`),
          () => vi.advanceTimersByTime(300),
        ]
        const step = fc.tuple(fc.constantFrom(...moves), fc.constantFrom('', 'cap', 'HAT'), fc.nat(3), fc.boolean())
        for (const [move, q, page, isUndone] of fc.sample(step, { seed: 22, numRuns: 60 })) {
          const leavesEntry = move === moves[5]
          await act(() => void move(q, page))
          if (leavesEntry && isUndone) await act(back)
          expect(seen.at(-1)).toBe(valuesNow())
        }
        expect(new Set(seen).size).toBeGreaterThan(8)
        expect(seen.filter(values => !had.includes(values))).toEqual([])
      })

      it('makes one entry for a word that is typed', async () => {
        const { use, query, back } = start('x=1')
        const { set } = use(...search)
        const field = add('input')
        for (const text of ['h', 'ha', 'hat']) await act(() => press(field, () => set(text)))
        expect(query()).toBe('x=1&q=hat')
        await act(back)
        expect(query()).toBe('x=1')
      })

      it('makes one entry for each click, whatever it writes', async () => {
        const { use, query, back } = start('x=1')
        const [pager, tabs] = [use(...page), use('tab')]
        const button = add('button')
        await act(() => click(button, () => pager.set(2)))
        await act(() => click(button, () => [pager.set(3), tabs.set('b')]))
        expect(query()).toBe('x=1&page=3&tab=b')
        await act(back)
        expect(query()).toBe('x=1&page=2')
        await act(back)
        expect(query()).toBe('x=1')
      })

      it.each(['click', 'link'])('makes no entry for a reaction to a %s', async cause => {
        const { useAll, query, visit, back } = start('x=1')
        const { sets } = useAll([page], ([page]) => void (page > 5 && sets[0](5)))
        if (cause === 'link') await act(() => visit('x=1&page=99'))
        else await act(() => click(add('button'), () => void sets[0](99)))
        expect(query()).toBe('x=1&page=5')
        await act(back)
        expect(query()).toBe('x=1')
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
