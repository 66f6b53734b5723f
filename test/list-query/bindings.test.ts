import { act, renderHook } from '@testing-library/react'
import { createParams, memorySource } from 'liveparams'
import { addExtra, addFilterGroups, addIncludes, listQuery, resetListQuery } from 'liveparams/list-query'
import { ParamsProvider, useParamGroup } from 'liveparams/react'
import { observe } from 'liveparams/rxjs'
import { paramsPlugin, useParamGroup as useVueGroup } from 'liveparams/vue'
import { createElement } from 'react'
import { describe, expect, it } from 'vitest'
import { createApp } from 'vue'

function open(url) {
  const source = memorySource(url)
  return { source, store: createParams({ source }) }
}

describe('listQuery in a store', () => {
  it('takes the helpers as updaters, and keeps the bytes of the parts that they leave alone', () => {
    const { source, store } = open('/books?a[b]=x+y&limit=5')
    store(listQuery).setValue(query => addIncludes(query, 'author'))
    expect(source.url).toBe('/books?a[b]=x+y&limit=5&includes[]=author')
  })

  it('replaces nested extra params, and resets to a clean URL', () => {
    const { source, store } = open('/books?a[b]=1&a[c]=2&limit=5')
    const list = store(listQuery)
    list.setValue(query => addExtra(query, { a: { d: [3] } }))
    expect(source.url).toBe('/books?a[d][]=3&limit=5')
    list.setValue(resetListQuery)
    expect(source.url).toBe('/books')
  })

  it('follows the URL through RxJS, and keeps the identity of unchanged parts', () => {
    const { source, store } = open('/?includes[]=author')
    const seen = []
    const subscription = observe(store(listQuery)).subscribe(query => seen.push(query))
    source.navigate('?includes[]=author&a[b]=1')
    subscription.unsubscribe()
    expect(seen.map(query => query.extra)).toEqual([{}, { a: { b: '1' } }])
    expect(seen[1].includes).toBe(seen[0].includes)
  })

  it('works in React', async () => {
    const { source, store } = open('/?a[b]=1')
    const wrapper = ({ children }) => createElement(ParamsProvider, { store }, children)
    const { result, unmount } = renderHook(() => useParamGroup(listQuery), { wrapper })
    await act(() => result.current[1](query => addFilterGroups(query, { filters: [['age', 'gt', 17]] })))
    expect(result.current[0]).toMatchObject({
      filter_groups: [{ filters: [{ key: 'age', operator: 'gt', value: '17' }] }],
      extra: { a: { b: '1' } },
    })
    expect(source.url).toContain('filter_groups[0][filters][0][value]=17')
    unmount()
  })

  it('works in Vue', async () => {
    const { source, store } = open('/?a[b]=1')
    let list
    const app = createApp({ setup: () => ((list = useVueGroup(listQuery)), () => null) })
    app.use(paramsPlugin(store)).mount(document.createElement('div'))
    list.extra.a.b = '2'
    list.includes = addIncludes(list, 'author').includes
    list.filter_groups = addFilterGroups(list, { filters: [['id', 'in', [1]]] }).filter_groups
    await expect.poll(() => source.url).toMatch(/^\/\?a\[b\]=2&includes\[\]=author&filter_groups.*\[value\]\[\]=1/)
    app.unmount()
  })
})
