import { array, boolean, createParams, integer, object, ParamError, refine, string } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { inMemory, nextRun, record } from '../support/stores.ts'

const filters = { q: string({ default: '' }), page: integer({ default: 1, minimum: 1 }) }

describe('a write', () => {
  it('changes the value, the URL and the subscribers before it returns', async () => {
    const { params, source } = inMemory()
    const { setValue, getValue, onChange } = params('q')
    const urls = []
    onChange(() => urls.push(source.url))
    const landed = setValue('a b')
    expect([getValue(), urls]).toEqual(['a b', ['/?q=a%20b']])
    expect(await landed).toBe(true)
  })

  it('keeps 0, false and the empty string', () => {
    const { params, source } = inMemory()
    params({ n: integer(), on: boolean(), q: string() }).setValue({ n: 0, on: false, q: '' })
    expect(source.url).toBe('/?n=0&on=false&q=')
  })

  it.each([undefined, null])('removes on %s, and leaves no bare ?', nothing => {
    const { params, source } = inMemory('/doc?q=a&q=b#intro')
    params('q').setValue(nothing)
    expect(source.url).toBe('/doc#intro')
  })

  it('keeps the bytes and the order of other pairs', () => {
    const { params, source } = inMemory('/?z=a+b&q=old&flag&bad=%zz&x=%7e')
    params('q').setValue('new')
    expect(source.url).toBe('/?z=a+b&q=new&flag&bad=%zz&x=%7e')
  })

  it('leaves defaults out', () => {
    const { params, source } = inMemory('/?page=3')
    params(filters).setValue({ q: 'boots', page: 1 })
    expect(source.url).toBe('/?q=boots')
  })

  it('goes under the name, and replaces an alias where it stood', () => {
    const { params, source } = inMemory('/?search=a&x=1')
    const text = params('text', string({ name: 'q', aliases: ['search'] }))
    expect(text.getValue()).toBe('a')
    text.setValue('b')
    expect(source.url).toBe('/?q=b&x=1')
  })

  it('sees a list that was changed in place', () => {
    const { params, source } = inMemory('/?tag=a')
    const tags = params('tag', array(string()))
    const seen = record(tags.onChange)
    const list = tags.getValue()
    list.push('b')
    tags.setValue(list)
    expect([source.url, seen]).toEqual(['/?tag=a&tag=b', [['a', 'b']]])
  })

  it.each([
    ['a value out of range', { q: 'a', page: 0 }, 'page', /page: expected at least 1, found 0/],
    ['a value of another type', { q: 5 }, 'q', /q: expected a string, found 5/],
    ['a key that the schema lacks', { q: 'a', pgae: 2 }, 'pgae', /pgae/],
    ['a query past the size limit', { q: 'x'.repeat(1_000_000) }, 'q', /at most 1000000 characters/],
  ])('throws a ParamError for %s, and changes nothing', (_, values, key, message) => {
    const { params, source } = inMemory()
    const write = () => params(filters).setValue(values)
    expect(write).toThrow(ParamError)
    expect(write).toThrow(expect.objectContaining({ key, message: expect.stringMatching(message) }))
    expect([source.url, params(filters).getValue()]).toEqual(['/', { q: '', page: 1 }])
  })

  it('goes out as a formatter has tidied it, so that one value has one URL', () => {
    const { params, source } = inMemory('/?q=a')
    params(
      'q',
      refine(string(), text => text.trim()),
    ).setValue('a ')
    expect([source.url, source.length]).toEqual(['/?q=a', 1])
  })

  it('may pass on a value that a formatter has made unfit for writing', () => {
    const { params, source } = inMemory('/?words=a-b')
    const words = refine(string(), text => text.split('-'))
    params({ words, page: filters.page }).setValue(old => ({ ...old, page: 2 }))
    expect(source.url).toBe('/?words=a-b&page=2')
  })

  it('removes all of a group, and nothing else', () => {
    const { params, source } = inMemory('/?q=a&x=1&page=2')
    params(filters).remove()
    expect(source.url).toBe('/?x=1')
  })

  it('is foretold by href, pending writes included', () => {
    const { params, source } = inMemory('/shop?x=1#top')
    params('q').setValue('a', { debounce: 1000 })
    expect(params('page', filters.page).href(page => page + 1)).toBe('/shop?x=1&q=a&page=2#top')
    expect(source.url).toBe('/shop?x=1#top')
    params.dispose()
  })
})

describe('history entries', () => {
  it('are shared by the writes of one run', () => {
    const { params, source } = inMemory()
    const n = params('n', integer({ default: 0 }))
    n.setValue(value => value + 1)
    n.setValue(value => value + 1)
    expect([source.url, source.length]).toEqual(['/?n=2', 2])
  })

  it('are shared by two stores, also when one answers the other', () => {
    const { params, source } = inMemory()
    const other = createParams({ source })
    other('a').onChange(() => other('b').setValue('2'))
    params('a').setValue('1')
    params('c').setValue('3')
    expect([source.url, source.length]).toEqual(['/?a=1&b=2&c=3', 2])
  })

  it('let a run scrub the old entry before it pushes, and no store sees a step back', () => {
    const { params, source } = inMemory('/?token=secret')
    const seen = record(createParams({ source })('token').onChange)
    params('token').remove({ updateMode: 'replace' })
    params('tab').setValue('home')
    expect([source.url, source.length, seen]).toEqual(['/?tab=home', 2, [undefined]])
    source.back()
    expect(source.url).toBe('/')
  })

  it('are added by each later run', async () => {
    const { params, source } = inMemory()
    params('x').setValue('1')
    await nextRun()
    params('y').setValue('2')
    source.back()
    expect(source.url).toBe('/?x=1')
  })

  it('are added again after a navigation within the run', () => {
    const { params, source } = inMemory()
    params('x').setValue('1')
    source.navigate('/b')
    params('x').setValue('2')
    source.back()
    expect(source.url).toBe('/b')
  })

  it('are not added, nor the URL touched, by a write that changes nothing', async () => {
    const { params, source } = inMemory('/?q=a+b&page=02')
    expect(await params(filters).setValue({ q: 'a b', page: 2 })).toBe(true)
    expect(await params('absent').remove()).toBe(true)
    expect([source.url, source.length]).toEqual(['/?q=a+b&page=02', 1])
  })

  it.each([
    ['G=2&R=1', object({ R: integer(), G: integer() }), { R: 1, G: 2 }],
    ['p[b]=2&p[a]=1', object({ a: integer(), b: integer() }, { style: 'deepObject' }), { a: 1, b: 2 }],
    ['%70=1', integer(), 1],
  ])('are not added, nor %s respelled, by a write of the value that it holds', (query, codec, value) => {
    const { params, source } = inMemory(`/?${query}`)
    params('p', codec).setValue(value)
    expect([source.url, source.length]).toEqual([`/?${query}`, 1])
  })

  it.each(['page=1', 'page=bad'])('are not added by a write that only tidies away %s', query => {
    const { params, source } = inMemory(`/?${query}`)
    params(filters).setValue({ page: 1 })
    expect([source.url, source.length]).toEqual(['/', 1])
  })

  it('follow the updateMode of the call, else of the handle, else of the store', async () => {
    const { params, source } = inMemory('/', { updateMode: 'replace' })
    const pushing = params('q', undefined, { updateMode: 'push' })
    const lengths = []
    for (const write of [
      () => params('q').setValue('1'),
      () => pushing.setValue('2', { updateMode: undefined }),
      () => pushing.setValue('3', { updateMode: 'replace' }),
    ]) {
      await write()
      lengths.push(source.length)
    }
    expect(lengths).toEqual([1, 2, 2])
  })
})
