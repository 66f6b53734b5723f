import { ParamError } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { inMemory, record } from '../support/stores.ts'

describe('snapshots', () => {
  it('give decoded text, and do not change afterwards', () => {
    const { params } = inMemory('/?a=1&b=x+y&a=2')
    const { get, getAll, keys, values, entries, toString } = params.snapshot()
    params('a').remove()
    expect([get('a'), get('c'), getAll('a'), keys()]).toEqual(['1', undefined, ['1', '2'], ['a', 'b']])
    const pairs = [
      { key: 'a', value: '1' },
      { key: 'b', value: 'x y' },
      { key: 'a', value: '2' },
    ]
    expect([values(), entries(), toString()]).toEqual([pairs, pairs, 'a=1&b=x+y&a=2'])
  })

  it('are watched now and after each change of a key or a value', () => {
    const { params, source } = inMemory('/?a=x+y')
    const seen = record(params.watch)
    source.navigate('/other?a=x%20y')
    params('b').setValue('2')
    expect(seen.map(snapshot => snapshot.keys())).toEqual([['a'], ['a', 'b']])
  })
})

describe('modifiers', () => {
  it('take strings, numbers, booleans and arrays of those', () => {
    const { params, source } = inMemory('/?keep=1&gone=1&none=1')
    params.modifiers().setMany({ n: 0, q: '', on: false, id: [1, 'a&b'], gone: undefined, none: [] })
    expect([source.url, source.length]).toEqual(['/?keep=1&n=0&q=&on=false&id=1&id=a%26b', 2])
  })

  it('remove all other params with setAll, pending ones too', async () => {
    const { params, source } = inMemory('/?a=1&b=2')
    params('c').setValue('3', { debounce: 1000 })
    params.modifiers().setAll({ b: 5 })
    await params.flush()
    expect(source.url).toBe('/?b=5')
  })

  it('clear a query past the size limit with setAll, however many keys it nests', () => {
    const { params, source } = inMemory('/?' + Array.from({ length: 100_000 }, (_, n) => `id[${n}]=1`).join('&'))
    params.modifiers().setAll({ q: 'a' })
    expect(source.url).toBe('/?q=a')
  })

  it('do nothing if nothing changes', () => {
    const { params, source } = inMemory('/?q=a+b')
    params.modifiers().setOne('q', 'a b')
    expect([source.url, source.length]).toEqual(['/?q=a+b', 1])
  })

  it.each([[{}], [NaN], [[null]]])('refuse %o by its key, and change nothing', bad => {
    const { params, source } = inMemory()
    const write = () => params.modifiers().setMany({ good: 1, bad })
    expect(write).toThrow(ParamError)
    expect(write).toThrow(/^bad: expected/)
    expect(source.url).toBe('/')
  })
})
