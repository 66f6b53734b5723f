import { createParams, integer, memorySource, object, record as recordOf, string } from 'liveparams'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { behindGuard, inMemory, nextRun, record } from '../support/stores.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

describe('a debounced write', () => {
  it('changes the value at once, and the URL after the last keystroke', async () => {
    const { params, source } = inMemory()
    const q = params('q', undefined, { debounce: 300 })
    const settled = record(params('q', undefined, { settled: true }).onChange)
    const first = q.setValue('a')
    await vi.advanceTimersByTimeAsync(200)
    const second = q.setValue('ab')
    await vi.advanceTimersByTimeAsync(299)
    expect([q.getValue(), source.url, settled]).toEqual(['ab', '/', []])
    await vi.advanceTimersByTimeAsync(1)
    expect([source.url, source.length, settled]).toEqual(['/?q=ab', 2, ['ab']])
    expect([await first, await second]).toEqual([true, true])
  })

  it('delays no other key, and outlives their entries', async () => {
    const { params, source } = inMemory()
    params('q').setValue('a', { debounce: 300 })
    await nextRun()
    createParams({ source })('page').setValue('2')
    expect(source.url).toBe('/?page=2')
    vi.advanceTimersByTime(300)
    expect([source.url, source.length]).toEqual(['/?page=2&q=a', 3])
  })

  it('goes out together with one that ends within a frame of it', async () => {
    const { params, source } = inMemory('/?page=3')
    const shown = record(params({ q: string(), page: integer() }, { settled: true }).onChange)
    params('q').setValue('a', { debounce: 300 })
    await vi.advanceTimersByTimeAsync(2)
    params('page').remove({ debounce: 300 })
    await vi.advanceTimersByTimeAsync(300)
    expect([shown, source.length]).toEqual([[{ q: 'a', page: undefined }], 2])
  })

  it("joins the entry of its run's other writes", () => {
    const { params, source } = inMemory('/?page=2')
    params('q').setValue('a', { debounce: 300 })
    params('page').remove()
    vi.advanceTimersByTime(300)
    expect([source.url, source.length]).toEqual(['/?q=a', 2])
  })

  it('is replaced by a later write, also one through another codec', () => {
    const { params, source } = inMemory()
    params('size', object({ w: integer(), h: integer() })).setValue({ w: 1, h: 2 }, { debounce: 300 })
    params('w').setValue('9')
    vi.advanceTimersByTime(300)
    expect(source.url).toBe('/?w=9&h=2')
  })

  it('is not called landed while a later one, with other keys, still waits', async () => {
    const { params, source } = inMemory()
    const filter = params('f', recordOf(string(), { style: 'brackets' }), { debounce: 300 })
    const urls = []
    for (const key of ['x', 'y', 'z']) {
      filter.setValue({ [key]: '1' }).then(() => urls.push(source.url))
      await vi.advanceTimersByTimeAsync(200)
    }
    await vi.advanceTimersByTimeAsync(100)
    expect(urls).toEqual(Array(3).fill('/?f[z]=1'))
  })

  it('is hurried by the same value with no debounce', () => {
    const { params, source } = inMemory()
    params('q').setValue('a', { debounce: 300 })
    params('q').setValue('a')
    expect([source.url, source.length, vi.getTimerCount()]).toEqual(['/?q=a', 2, 0])
  })

  it('adds no entry if it is typed and deleted again', () => {
    const { params, source } = inMemory('/', { debounce: 300 })
    params('q').setValue('a')
    params('q').remove()
    vi.advanceTimersByTime(300)
    expect(source.length).toBe(1)
  })

  it('is what the updater of a settled handle starts from', () => {
    const n = inMemory().params('n', integer({ default: 0 }), { settled: true, debounce: 300 })
    n.setValue(value => value + 1)
    n.setValue(value => value + 1)
    expect(n.getValue()).toBe(0)
    vi.advanceTimersByTime(300)
    expect(n.getValue()).toBe(2)
  })

  it.each([
    ['another route', source => source.navigate('/b'), '/b'],
    ['another route on the same entry', source => source.navigate('/b', { updateMode: 'replace' }), '/b'],
    ['a new entry with the same URL', source => source.navigate('/a'), '/a'],
    ['Back', source => source.back(), '/a'],
  ])('is dropped by %s', async (_, leave, url) => {
    const { params, source } = inMemory('/a')
    source.navigate('/a')
    const seen = record(params('q').onChange)
    const landed = params('q').setValue('x', { debounce: 300 })
    leave(source)
    expect([await landed, seen, source.url, vi.getTimerCount()]).toEqual([false, ['x', undefined], url, 0])
  })

  it("merges with another script's change to its entry", () => {
    const { params, source } = inMemory('/a?utm=1')
    params('q').setValue('x', { debounce: 300 })
    source.navigate('?lang=de', { updateMode: 'replace' })
    vi.advanceTimersByTime(300)
    expect(source.url).toBe('/a?lang=de&q=x')
  })

  it('is sent by flush', async () => {
    const { params, source } = inMemory()
    params('q').setValue('a', { debounce: 300 })
    const flushed = params.flush()
    expect([source.url, vi.getTimerCount(), await flushed]).toEqual(['/?q=a', 0, true])
  })
})

describe('a source whose writes are late or refused', () => {
  it('shows the value at once, and merges the writes made in the meantime', async () => {
    const { params, memory, waiting, answer } = behindGuard()
    const landings = ['a', 'b', 'c'].map(key => params(key).setValue('1'))
    expect([params('c').getValue(), waiting.length]).toEqual(['1', 1])
    await answer(true)
    await answer(true)
    expect([memory.url, memory.length, await Promise.all(landings)]).toEqual(['/?a=1&b=1&c=1', 2, [true, true, true]])
  })

  it('rolls a refused write back, and still sends the next', async () => {
    const { params, memory, answer } = behindGuard('/?tab=a')
    const seen = record(params('tab').onChange)
    const landings = [params('tab').setValue('b'), params('q').setValue('x')]
    await answer(false)
    await answer(true)
    expect([seen, await Promise.all(landings)]).toEqual([
      ['b', 'a'],
      [false, true],
    ])
    expect([memory.url, memory.length]).toEqual(['/?tab=a&q=x', 2])
  })

  it('goes back to the first value after one that was on its way', async () => {
    const { params, memory, answer } = behindGuard('/?tab=a')
    params('tab').setValue('b')
    await nextRun()
    params('tab').setValue('a')
    await answer(true)
    expect(params('tab').getValue()).toBe('a')
    await answer(true)
    expect(memory.url).toBe('/?tab=a')
  })

  it('is told when any of the merged writes asks to revalidate', () => {
    const { params, waiting } = behindGuard()
    params('a').setValue('1', { debounce: 10, revalidate: true })
    params('b').setValue('1', { debounce: 10 })
    vi.advanceTimersByTime(10)
    expect(waiting[0].options).toEqual({ updateMode: 'push', revalidate: true })
  })

  it.each([
    ['rejects', error => Promise.reject(error)],
    [
      'throws',
      error => {
        throw error
      },
    ],
  ])('makes the write resolve to false if it %s', async (_, fail) => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    const error = new Error('broken')
    const q = createParams({ source: { ...memorySource(), write: () => fail(error) } })('q', string())
    expect([await q.setValue('a'), q.getValue(), reportError.mock.calls]).toEqual([false, undefined, [[error]]])
  })
})
