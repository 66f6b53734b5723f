import { array, createParams, integer, object, record, string } from 'liveparams'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { behindGuard, inMemory, nextRun } from '../support/stores.ts'

afterEach(() => vi.restoreAllMocks())

describe("updateMode: 'back'", () => {
  it('goes Back when the param is removed, and keeps a write that is waiting', async () => {
    const { params, source } = inMemory('/list?page=2')
    const order = params('order', integer(), { updateMode: 'back' })
    await order.setValue(7)
    const waiting = params('q').setValue('a', { debounce: 60_000 })
    expect([await order.remove(), source.url]).toEqual([true, '/list?page=2'])
    await params.flush()
    expect([await waiting, source.url, source.length]).toEqual([true, '/list?page=2&q=a', 2])
  })

  it('replaces where the previous entry has another query, or there is none', async () => {
    const { params, source } = inMemory('/?order=1')
    const order = params('order', integer(), { updateMode: 'back' })
    await order.remove()
    expect([source.url, source.length]).toEqual(['/', 1])
    await order.setValue(1)
    await order.setValue(2)
    await order.remove()
    source.back()
    expect([source.url, source.length]).toEqual(['/?order=1', 3])
  })

  it('pushes a write that removes one param and sets another', async () => {
    const { params, source } = inMemory('/?order=1')
    await params({ order: integer(), q: string() }).setValue({ order: null, q: 'a' }, { updateMode: 'back' })
    expect([source.url, source.length]).toEqual(['/?q=a', 2])
  })
})

describe('keepOnBack', () => {
  it("drops a reaction's write after Back and Forward, but not after a link, nor a script's own", async () => {
    const { params, source } = inMemory('/?page=3')
    const page = params('page', integer({ default: 1 }), { keepOnBack: true })
    const outcomes = []
    params('q').onChange(() => outcomes.push(page.setValue(1)))
    source.navigate('?q=a&page=2')
    expect(source.url).toBe('/?q=a')
    source.back()
    expect([source.url, page.getValue(), await Promise.all(outcomes)]).toEqual(['/?page=3', 3, [true, false]])
    expect([await page.setValue(4), source.url]).toEqual([true, '/?page=4'])
  })
})

describe('sortKeys', () => {
  it('sorts writes and links, keeps the order of a repeated key, and rewrites nothing that is only read', async () => {
    const { params, source } = inMemory('/?z=1&t=b&t=a#top', { sortKeys: true })
    const filters = params({ m: integer(), z: integer() })
    expect([filters.getValue().z, await filters.setValue({ z: 1 }), source.url]).toEqual([1, true, '/?z=1&t=b&t=a#top'])
    expect([filters.href({}), filters.href({ m: 2 })]).toEqual(['/?t=b&t=a&z=1#top', '/?m=2&t=b&t=a&z=1#top'])
    await params.modifiers().setMany({ m: 2, B: 1 })
    expect(source.url).toBe('/?B=1&m=2&t=b&t=a&z=1#top')
  })

  it('gives equal states one URL, and reads nested values back', async () => {
    const rows = Array.from({ length: 12 }, (_, n) => ({ y: n, x: n + 1 }))
    const schema = {
      rows: array(object({ y: integer(), x: integer() }), { style: 'brackets' }),
      by: record(string(), { style: 'deepObject' }),
    }
    const urls = []
    for (const by of [
      { b: '1', a: '2' },
      { a: '2', b: '1' },
    ]) {
      const { params, source } = inMemory('/', { sortKeys: true })
      await params(schema).setValue({ rows, by })
      urls.push(source.url)
      expect(inMemory(source.url).params(schema).getValue()).toEqual({ rows, by })
    }
    expect(urls[0]).toBe(urls[1])
  })
})

describe('debug', () => {
  function logged() {
    const lines = []
    vi.spyOn(console, 'log').mockImplementation((_, text) => void lines.push(text))
    return lines
  }

  it("tells of each write's entry and end, and of each change from outside", async () => {
    const lines = logged()
    const { params, source } = inMemory('/list', { debug: true })
    const stop = params('q').onChange(() => params('page').setValue('1'))
    await params('q').setValue('a')
    stop()
    const late = params('q').setValue('b', { debounce: 60_000, updateMode: 'replace' })
    source.back()
    await late
    expect(lines).toEqual([
      'write to q (?q=a) makes an entry, as a script plays the person',
      'write to page (?q=a&page=1) joins this entry, since no new act came before it',
      'write to q (?q=a) landed',
      'write to page (?q=a&page=1) landed',
      "write to q (?q=b&page=1) changes this entry, since it says 'replace'",
      'Back or Forward led to /list?',
      'write to q (?q=b&page=1) was dropped, since a navigation came first',
    ])
  })

  it("tells of a guard's refusal, and says nothing unless it is asked to", async () => {
    const lines = logged()
    const { source, answer } = behindGuard()
    await inMemory().params('q').setValue('quiet')
    createParams({ source, debug: true })('q').setValue('a')
    await answer(false)
    await nextRun()
    expect(lines.slice(1)).toEqual([
      'write to q (?q=a) was dropped, since a guard refused it, or the source never took it',
    ])
  })
})
