import { array, createParams, groupHandle, integer, memorySource, paramHandle, string } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { behindGuard, countingListeners, inMemory, record } from '../support/stores.ts'

describe('a store', () => {
  it('takes its subscribers to a new source, and leaves its pending writes at the old one', () => {
    const { params, source } = inMemory('/?q=old')
    const next = memorySource('/?q=new')
    const seen = record(params('q').watch)
    params('page').setValue('2', { debounce: 1000 })
    params.configure({ source: next })
    next.navigate('?q=newer')
    expect([seen, source.url, next.url]).toEqual([['old', 'new', 'newer'], '/?q=old&page=2', '/?q=newer'])
  })

  it('writes to a new source while the old one has yet to answer', async () => {
    const { params, answer } = behindGuard()
    const next = memorySource()
    const dropped = params('q').setValue('old')
    params.configure({ source: next })
    params('q').setValue('new')
    expect(next.url).toBe('/?q=new')
    await answer(true)
    expect([await dropped, params('q').getValue()]).toEqual([false, 'new'])
  })

  it('sends one write at a time to a source that it has left and come back to', () => {
    const { params, source, waiting } = behindGuard()
    params('a').setValue('1')
    params.configure({ source: memorySource() })
    params('b').setValue('1')
    params.configure({ source })
    params('c').setValue('1')
    expect(waiting.map(write => write.query)).toEqual(['a=1'])
  })

  it('keeps the options that configure does not name', () => {
    const { params, source } = inMemory()
    params.configure({ updateMode: 'replace' })
    params('q').setValue('a')
    expect([source.url, source.length]).toEqual(['/?q=a', 1])
  })

  it('listens to its source only while it has a subscriber', () => {
    const source = countingListeners(memorySource())
    const q = createParams({ source })('q')
    q.setValue('a')
    expect(source.listeners()).toBe(0)
    const stops = [q.watch(() => {}), q.watch(() => {})]
    expect(source.listeners()).toBe(1)
    stops.forEach(stop => stop())
    expect(source.listeners()).toBe(0)
  })

  it('drops its subscribers and pending writes on dispose', async () => {
    const source = countingListeners(memorySource())
    const params = createParams({ source })
    const seen = record(params('q').onChange)
    const landed = params('page').setValue('2', { debounce: 1000 })
    params.dispose()
    source.navigate('?q=a')
    expect([await landed, seen, source.listeners()]).toEqual([false, [], 0])
  })
})

describe('a handle for a binding', () => {
  const { params: store } = inMemory('/?id=1')
  const declare = (codec, reuse?) => paramHandle('id', codec, { store, reuse })

  it('is reused while its declaration is the same', () => {
    const first = declare(array(integer(), { default: [5] }))
    expect(declare(array(integer(), { default: [5] }), first)).toBe(first)
    expect(declare(array(integer(), { default: [6] }), first)).not.toBe(first)
  })

  it('keeps an unchanged value under a new declaration, but not one of another type', () => {
    const first = declare(array(integer()))
    const value = first.getValue()
    expect(declare(array(integer(), { maxItems: 3 }), first).getValue()).toBe(value)
    expect(declare(array(string()), first).getValue()).toEqual(['1'])
  })

  it('tells onIssue of text that the last handle read only in a fixed query', () => {
    const issues = []
    const { params: store } = inMemory('/?n=x', { onIssue: issue => issues.push(issue.key) })
    const schema = { n: integer() }
    const arriving = groupHandle(schema, { store, query: 'n=x' })
    arriving.getValue()
    groupHandle(schema, { store, reuse: arriving }).getValue()
    expect(issues).toEqual(['n'])
  })

  it('follows a schema that was changed since its last handle', () => {
    const schema = { id: integer() }
    groupHandle(schema, { store })
    schema.id = string()
    expect(groupHandle(schema, { store }).getValue()).toEqual({ id: '1' })
  })

  it('can read a fixed query, and still writes to the live one', () => {
    const { params, source } = inMemory('/?n=5')
    const n = paramHandle('n', integer({ default: 0 }), { store: params, query: '' })
    n.setValue(value => value + 1)
    expect([n.getValue(), source.url]).toEqual([0, '/?n=6'])
  })
})
