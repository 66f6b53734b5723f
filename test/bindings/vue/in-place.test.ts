import { array, integer, object, ParamError, params, refine, string } from 'liveparams'
import { useParam, useParamGroup } from 'liveparams/vue'
import { describe, expect, it, vi } from 'vitest'
import { nextTick } from 'vue'
import { at, use } from './mount.ts'

describe('a change in place', () => {
  it("writes through, and alters neither the default nor another subscriber's value", () => {
    const source = at('/')
    const fallback = ['open']
    const codec = array(string(), { default: fallback })
    const [mine, other] = use(() => [useParam('state', codec), useParam('state', codec)])
    const before = [other.value, params('state', codec).getValue()]
    const list = mine.value
    list.push('closed')
    list.push('draft')
    expect([source.url, other.value]).toEqual(['/?state=open&state=closed&state=draft', ['open', 'closed', 'draft']])
    expect([fallback, ...before]).toEqual([['open'], ['open'], ['open']])
  })

  it('shares the entry of its handler, in a group too', () => {
    const source = at('/?page=3')
    const filters = use(() => useParamGroup({ page: integer(), tag: array(string(), { default: [] }) }))
    filters.page = undefined
    filters.tag.push('a')
    expect([source.url, source.length]).toEqual(['/?tag=a', 2])
  })

  it('does not reach an array that was assigned', () => {
    at('/')
    const tags = use(() => useParam('tag', array(string())))
    const assigned = ['a']
    tags.value = assigned
    tags.value.push('b')
    expect(assigned).toEqual(['a'])
  })

  it('shows others only the result of a sort or a reversal', () => {
    at('/?n=3&n=1&n=2')
    const list = use(() => useParam('n', array(integer())))
    const seen = []
    const stop = params('n', array(integer())).onChange(value => seen.push(value.join('')))
    list.value.sort()
    list.value.reverse()
    stop()
    expect(seen).toEqual(['123', '321'])
  })

  it('takes an emptied field inside an object as "not set"', () => {
    const source = at('/?min=1&max=9')
    const range = use(() => useParam('range', object({ min: integer(), max: integer() })))
    range.value.min = ''
    expect(source.url).toBe('/?max=9')
  })

  it('ends with numbers where fields gave text, and loses no later change of the handler', async () => {
    const source = at('/?min=1&max=9')
    const range = use(() => useParam('range', object({ min: integer(), max: integer() })))
    Object.assign(range.value, { min: '', max: '50' })
    await vi.waitFor(() => expect(range.value).toEqual({ max: 50 }))
    expect(source.url).toBe('/?max=50')
  })

  it('may pass through a state that the codec refuses', async () => {
    const source = at('/?n=1&n=2')
    const list = use(() => useParam('n', array(integer(), { uniqueItems: true }))).value
    ;[list[0], list[1]] = [list[1], list[0]]
    await nextTick()
    expect(source.url).toBe('/?n=2&n=1')
  })

  it('is undone and reported if the codec still refuses it at the end', async () => {
    const source = at('/?n=1')
    const reported = vi.spyOn(console, 'error').mockImplementation(() => {})
    const list = use(() => useParam('n', array(integer(), { maxItems: 1 })))
    list.value.push(2)
    await nextTick()
    await expect.poll(() => list.value).toEqual([1])
    expect([list.value, source.url, reported.mock.calls]).toEqual([[1], '/?n=1', [[expect.any(ParamError)]]])
    reported.mockRestore()
  })

  it('is undone by Back', async () => {
    const source = at('/?n=1')
    const list = use(() => useParam('n', array(integer())))
    list.value.push(2)
    source.back()
    expect(list.value).toEqual([1])
  })

  it('is undone in a settled ref when a navigation drops it', async () => {
    const source = at('/?n=1')
    const list = use(() => useParam('n', array(integer()), { settled: true, debounce: 1000 }))
    list.value.push(2)
    source.navigate('?n=1&other=1')
    await expect.poll(() => list.value).toEqual([1])
  })

  it('ends as a formatter leaves it', async () => {
    at('/?n=1')
    const list = use(() =>
      useParam(
        'n',
        refine(array(integer()), items => [...new Set(items)]),
      ),
    )
    list.value.push(1)
    await expect.poll(() => list.value).toEqual([1])
  })
})
