// @vitest-environment node
import { array, createParams, integer, json, memorySource, object, ParamError, record, string } from 'liveparams'
import { describe, expect, it, vi } from 'vitest'

function open(url) {
  const source = memorySource(url)
  return { source, params: createParams({ source }) }
}

const filter = options => object({ color: string(), size: integer() }, options)

describe('a param that owns several keys', () => {
  it.each([
    [array(integer()), 'p=1&a=x+y&p[]=2&p[7]=3', [9], 'p=9&a=x+y'],
    [array(integer(), { style: 'pipeDelimited' }), 'a=1&p=1|2&p=3', [8, 9], 'a=1&p=8%7C9'],
    [filter(), 'color=red&a=1&size=2', { size: 3 }, 'size=3&a=1'],
    [filter({ style: 'brackets' }), 'p%5Bcolor%5D=red&pa=1&p[old]=x&p[broken', { size: 3 }, 'p[size]=3&pa=1'],
    [filter({ style: 'brackets', aliases: ['f'] }), 'f[color]=red&a=1', { size: 3 }, 'p[size]=3&a=1'],
    [filter(), 'p[]=&a=1', { size: 3 }, 'size=3&a=1'],
    [record(string(), { style: 'deepObject' }), 'p[x]=1&a=1&p[y]=2', undefined, 'a=1'],
  ])('replaces all of them, and no other (%#)', (codec, before, value, after) => {
    const { source, params } = open(`/?${before}`)
    params('p', codec).setValue(value)
    expect(source.url).toBe(`/?${after}`)
    expect(params('p', codec).getValue()).toEqual(value)
  })

  it.each([
    [filter(), 'color=red', 'color=red&size=2'],
    [filter({ style: 'deepObject' }), 'p[color]=red', 'p%5Bcolor%5D=red&p[size]=2'],
  ])('wakes only for its own (%#)', (codec, first, second) => {
    const { source, params } = open(`/?${first}`)
    const handle = params('p', codec)
    const value = handle.getValue()
    const changed = vi.fn()
    handle.onChange(changed)
    source.navigate(`?time=1&${first}&pa[size]=1`)
    expect(handle.getValue()).toBe(value)
    source.navigate(`?${second}`)
    expect(changed.mock.calls).toEqual([[{ color: 'red', size: 2 }, { color: 'red' }]])
  })

  it('stays quiet when only its spelling changes', () => {
    const { source, params } = open('/?p=1,2')
    const changed = vi.fn()
    params('p', array(integer(), { explode: false })).onChange(changed)
    source.navigate('?p=1%2C2')
    source.navigate('?p[]=1&p[]=02')
    expect(changed).not.toHaveBeenCalled()
  })

  it('changes nothing if one part of the value is bad', () => {
    const { source, params } = open('/?color=red')
    expect(() => params('p', filter()).setValue({ color: 'blue', size: 1.5 })).toThrow(ParamError)
    expect([source.url, source.length]).toEqual(['/?color=red', 1])
  })
})

describe('compound values in a store', () => {
  it('hold the query that an API takes, and follow Back', () => {
    const { source, params } = open('/?filter[color]=red&ids=1|2')
    const query = params({ filter: filter({ style: 'brackets' }), ids: array(integer(), { style: 'pipeDelimited' }) })
    query.setValue(({ ids }) => ({ ids: [...ids, 3] }))
    expect(source.url).toBe('/?filter[color]=red&ids=1%7C2%7C3')
    source.back()
    expect(query.getValue()).toEqual({ filter: { color: 'red' }, ids: [1, 2] })
  })

  it('keep a cleared list clear after a reload', () => {
    const status = array(string(), { default: ['open'] })
    const { source, params } = open('/')
    params('status', status).setValue([])
    expect(open(source.url).params('status', status).getValue()).toEqual([])
  })

  it('leave the other params of a group alone when an exploded record is replaced', () => {
    const { source, params } = open('/?a=1&page=2&b=2')
    params({ page: integer(), rest: record(string()) }).setValue({ rest: { c: '3' } })
    expect(source.url).toBe('/?c=3&page=2')
  })

  it('add no history entry for an equal value', () => {
    const { source, params } = open('/')
    const state = params('state', json())
    state.setValue({ seen: new Set([1]) })
    const url = source.url
    const reloaded = open(url)
    reloaded.params('state', json()).setValue({ seen: new Set([1]) })
    expect([reloaded.source.url, reloaded.source.length]).toEqual([url, 1])
  })

  it('are refused when their handle is made, if two claim one key', () => {
    expect(() => open('/').params({ filter: filter(), size: integer() })).toThrow('the key "size"')
  })
})
