import { integer, keepAcrossRoutes, list, prefixed, string } from 'liveparams'
import { defineTool } from 'liveparams/mcp'
import { describe, expect, it, vi } from 'vitest'
import { inMemory, nextRun, record } from '../support/stores.ts'

const filters = { q: string({ default: '', resets: ['page'] }), page: integer({ default: 1 }) }

describe('resets', () => {
  it.each([
    ['a single handle', params => params('q', filters.q).setValue('b')],
    ['a group', params => params(filters).setValue({ q: 'b' })],
    ['an updater that spreads', params => params(filters).setValue(old => ({ ...old, q: 'b' }))],
    ['a tool', params => defineTool(params(filters), { name: 'find', description: 'Finds' }).execute({ q: 'b' })],
  ])('remove their keys in the write of %s, which one Back undoes', async (_, write) => {
    const { params, source } = inMemory('/?q=a&page=3&x=1')
    const seen = record(params(filters).onChange)
    await write(params)
    expect([source.url, seen]).toEqual(['/?q=b&x=1', [{ q: 'b', page: 1 }]])
    source.back()
    expect(source.url).toBe('/?q=a&page=3&x=1')
  })

  it('are foretold by href', () => {
    const { params } = inMemory('/?q=a&page=3')
    expect([params('q', filters.q).href('b'), params(filters).href({ q: 'a' })]).toEqual(['/?q=b', '/?q=a&page=3'])
  })

  it.each([
    [{ q: 'b', page: 5 }, '/?q=b&page=5'],
    [{ q: 'b', page: 3 }, '/?q=b&page=3'],
    [{ q: 'a' }, '/?q=a&page=3'],
  ])('leave a key that the write sets, and do nothing if the value stays: %o', (patch, url) => {
    const { params, source } = inMemory('/?q=a&page=3')
    params(filters).setValue(patch)
    expect(source.url).toBe(url)
  })

  it('wait with their debounced write, and take the place of a pending one', async () => {
    const { params, source } = inMemory('/?page=3', { debounce: 60_000 })
    params('page').setValue('4')
    params('q', filters.q).setValue('b')
    expect([params('page').getValue(), source.url]).toEqual([undefined, '/?page=3'])
    await params.flush()
    expect([source.url, source.length]).toEqual(['/?q=b', 2])
  })

  it('stay with their write when its value is written again, as leaving a field does', async () => {
    vi.useFakeTimers()
    const { params, source } = inMemory('/?q=a&page=3', { debounce: 300 })
    const shown = record(params(filters, { settled: true }).onChange)
    for (const wait of [100, 300]) {
      params('q', filters.q).setValue('ab')
      await vi.advanceTimersByTimeAsync(wait)
    }
    vi.useRealTimers()
    expect([shown, source.length]).toEqual([[{ q: 'ab', page: 1 }], 2])
  })

  it('are not set off by removing a default that was spelled out', () => {
    const { params, source } = inMemory('/?size=20&page=3')
    params('size', integer({ default: 20, writeDefault: true, resets: ['page'] })).remove()
    expect([source.url, source.length]).toEqual(['/?page=3', 1])
  })

  it('keep to their own table', () => {
    const { params, source } = inMemory('/?a_page=2&b_page=3')
    params(prefixed('a_', filters)).setValue({ q: 'x' })
    expect(source.url).toBe('/?b_page=3&a_q=x')
  })
})

describe('keepAcrossRoutes', () => {
  const kept = { lang: string({ default: 'en' }), flags: list(string()) }

  it('carries what a link lacks, with no entry of its own, and no reader is ever without it', async () => {
    const { params, source } = inMemory('/a?lang=de&flags=x,y&q=1')
    keepAcrossRoutes(params(kept))
    const seen = [false, true].map(settled => record(params('lang', kept.lang, { settled }).watch))
    source.navigate('/b?flags=z')
    await nextRun()
    expect([source.url, source.length, seen]).toEqual(['/b?flags=z&lang=de', 2, [['de'], ['de']]])
  })

  it('carries through a redirect', async () => {
    const { params, source } = inMemory('/a?lang=de')
    keepAcrossRoutes(params('lang'))
    source.navigate('/old')
    source.navigate('/new', { updateMode: 'replace' })
    await nextRun()
    expect(source.url).toBe('/new?lang=de')
  })

  it('leaves Back and Forward their own entries', async () => {
    const { params, source } = inMemory('/a')
    keepAcrossRoutes(params('lang'))
    source.navigate('/b?lang=de')
    source.back()
    await nextRun()
    expect([source.url, params('lang').getValue()]).toEqual(['/a', undefined])
  })

  it("lets the param be removed, also by its own handle's link", async () => {
    const { params, source } = inMemory('/a?lang=de')
    const lang = params('lang', kept.lang)
    keepAcrossRoutes(lang)
    source.navigate(lang.href('en'))
    source.navigate('/b')
    await nextRun()
    expect(source.url).toBe('/b')
  })

  it('stops when told to', async () => {
    const { params, source } = inMemory('/a?lang=de')
    keepAcrossRoutes(params('lang'))()
    source.navigate('/b')
    await nextRun()
    expect(source.url).toBe('/b')
  })
})
