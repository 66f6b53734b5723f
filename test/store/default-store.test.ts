import { params } from 'liveparams'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { record } from '../support/stores.ts'

beforeEach(() => {
  params.dispose()
  params.useHash = false
  history.replaceState(null, '', '/app?foo=bar')
})

describe('the default store, used as tinyparams is', () => {
  it('gets, sets and removes one param', () => {
    expect(params('foo').getValue()).toBe('bar')
    params('foo').setValue('baz', { updateMode: 'replace' })
    expect(location.search).toBe('?foo=baz')
    params('foo').remove()
    expect(location.search).toBe('')
  })

  it('calls back', () => {
    const onChange = vi.fn()
    params('foo').onChange(onChange)
    const watched = record(params('foo').watch)
    const snapshots = record(params.watch)
    params('foo').setValue('baz')
    expect([onChange.mock.calls, watched]).toEqual([[['baz', 'bar']], ['bar', 'baz']])
    expect(snapshots.map(({ values }) => values()[0].value)).toEqual(['bar', 'baz'])
  })

  it('modifies several params', () => {
    const { setOne, setMany, setAll } = params.modifiers()
    setOne('one', 'x')
    setMany({ foo: 'bar', answer: 42, debug: true })
    expect(location.search).toBe('?foo=bar&one=x&answer=42&debug=true')
    setAll({ foo: 'bar', answer: 42 })
    expect(location.search).toBe('?foo=bar&answer=42')
  })

  it('moves to the hash with useHash, and takes its subscribers along', () => {
    history.replaceState(null, '', '/app?foo=bar#/list?foo=hash')
    const seen = record(params('foo').watch)
    expect(params.useHash).toBe(false)
    params.useHash = true
    params('foo').setValue('new')
    expect([params.useHash, location.search, location.hash]).toEqual([true, '?foo=bar', '#/list?foo=new'])
    params.useHash = false
    expect(seen).toEqual(['bar', 'hash', 'new', 'bar'])
  })
})
