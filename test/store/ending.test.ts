import { array, createParams, custom, integer, memorySource, paramHandle, string } from 'liveparams'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { behindGuard, inMemory, nextRun, record } from '../support/stores.ts'

let warn
beforeEach(() => {
  vi.useFakeTimers()
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

describe('a write that the source does not take', () => {
  it.each([
    ['refuses', { write: () => false }, /to q, since .* refused it for 30 s/],
    ['is never ready', { wait: () => 20 }, /to q, since .* was not ready for it for 30 s/],
    ['asks for an endless wait', { wait: () => Infinity }, /was not ready/],
  ])('is dropped after 30 s if the source %s', async (_, flaw, cause) => {
    const q = createParams({ source: { ...memorySource('/?q=old'), ...flaw } })('q')
    const seen = record(q.onChange)
    const landed = q.setValue('new')
    await vi.advanceTimersByTimeAsync(29_900)
    expect([seen, warn.mock.calls]).toEqual([['new'], []])
    await vi.advanceTimersByTimeAsync(100)
    expect([await landed, seen, vi.getTimerCount()]).toEqual([false, ['new', 'old'], 0])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(cause)]])
  })

  it('has 30 s of its own, which begin after its debounce', async () => {
    const memory = memorySource()
    let isBroken = true
    const params = createParams({ source: { ...memory, write: (...args) => !isBroken && memory.write(...args) } })
    const landings = [params('a').setValue('1'), params('b').setValue('1', { debounce: 20_000 })]
    await vi.advanceTimersByTimeAsync(45_000)
    isBroken = false
    await vi.advanceTimersByTimeAsync(1000)
    expect([await Promise.all(landings), memory.url]).toEqual([[false, true], '/?b=1'])
  })

  it("waits for as long as the router's dialog is open", async () => {
    let isOpen = true
    const source = { ...memorySource(), wait: () => (isOpen ? 1000 : 0), navigating: () => isOpen }
    const landed = createParams({ source })('q').setValue('a')
    await vi.advanceTimersByTimeAsync(300_000)
    isOpen = false
    await vi.advanceTimersByTimeAsync(1000)
    expect([await landed, warn.mock.calls]).toEqual([true, []])
  })

  it('does not wait for ever behind an answer that is still owed from before a navigation', async () => {
    const { params, memory } = behindGuard()
    params('q').setValue('a')
    memory.navigate('/other')
    const landed = params('q').setValue('b')
    await vi.advanceTimersByTimeAsync(30_000)
    expect([await landed, vi.getTimerCount(), warn.mock.calls.length]).toEqual([false, 0, 1])
  })

  it('hands its history entry on to the same value, if a guard refuses it', async () => {
    const { params, memory, answer } = behindGuard()
    params('q').setValue('a')
    await nextRun()
    params('q').setValue('a')
    await answer(false)
    await answer(true)
    expect([memory.url, memory.length]).toEqual(['/?q=a', 2])
  })

  it('waits for as long as a guard takes over it', async () => {
    const { params, answer } = behindGuard()
    const landed = params('q').setValue('a')
    await vi.advanceTimersByTimeAsync(300_000)
    await answer(true)
    expect(await landed).toBe(true)
  })
})

describe('of two changes to one key, the later wins', () => {
  it.each([
    ['another store', source => createParams({ source })('q').setValue('now')],
    ['another script', source => source.navigate('?q=now', { updateMode: 'replace' })],
  ])('when %s makes it', async (_, change) => {
    const { params, source } = inMemory('/', { debounce: 300 })
    const seen = record(params('q').onChange)
    const landings = [params('q').setValue('late'), params('page').setValue('2')]
    change(source)
    await vi.advanceTimersByTimeAsync(300)
    expect([await Promise.all(landings), seen, source.url]).toEqual([[false, true], ['late', 'now'], '/?q=now&page=2'])
  })

  it.each([
    [100, 300],
    [300, 100],
  ])('when two stores debounce it by %i and %i ms', async (...debounces) => {
    const source = memorySource()
    debounces.forEach((debounce, index) => createParams({ source })('q').setValue(`write${index}`, { debounce }))
    await vi.advanceTimersByTimeAsync(300)
    expect(source.url).toBe('/?q=write1')
  })

  it('when the earlier one is a navigation that was already under way', async () => {
    const memory = memorySource()
    let isLoading = true
    const source = { ...memory, wait: () => (isLoading ? 20 : 0), navigating: () => isLoading }
    const landed = createParams({ source })('q').setValue('written')
    isLoading = false
    memory.navigate('?q=link&page=2', { updateMode: 'replace' })
    await vi.advanceTimersByTimeAsync(20)
    expect([await landed, memory.url]).toEqual([true, '/?q=written&page=2'])
  })

  it('and a new spelling is no change', async () => {
    const { params, source } = inMemory('/?q=a%20b')
    const landed = params('q').setValue('late', { debounce: 300 })
    source.navigate('?q=a+b', { updateMode: 'replace' })
    await vi.advanceTimersByTimeAsync(300)
    expect([await landed, source.url]).toEqual([true, '/?q=late'])
  })
})

describe('subscribers that keep answering each other', () => {
  it.each([
    ['writes', (params, key, value) => params(key, integer()).setValue(value)],
    ['navigations', (_, key, value, source) => source.navigate(`?${key}=${value}`, { updateMode: 'replace' })],
  ])('with %s are stopped after 1,000 rounds, by an error that names the keys', (_, change) => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    const { params, source } = inMemory()
    let calls = 0
    const answer = key => value => value && change(params, key, ++calls, source)
    params('ping', integer()).onChange(answer('pong'))
    params('pong', integer()).onChange(answer('ping'))
    params('ping').setValue('-1')
    expect(calls).toBe(1000)
    expect(reportError.mock.calls.map(([error]) => error.message)).toEqual([
      expect.stringMatching(/changing p[io]ng, p[io]ng, and were stopped after 1000 rounds/),
    ])
    params('other').setValue('works')
    expect([source.url.includes('other=works'), reportError.mock.calls.length]).toEqual([true, 1])
  })

  it.each([
    ['a guard refuses each write', false, {}],
    ['each waits for the URL', true, { settled: true }],
  ])('are stopped too if the router answers late and %s', async (_, allows, options) => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    const memory = memorySource()
    const write = vi.fn((...args) => nextRun().then(() => allows && memory.write(...args)))
    const n = createParams({ source: { ...memory, write } })('n', integer({ default: 0 }), options)
    n.watch(value => (allows || !value) && write.mock.calls.length < 5000 && n.setValue(value + 1))
    await vi.advanceTimersByTimeAsync(0)
    expect(write.mock.calls.length).toBeLessThanOrEqual(1000)
    expect(reportError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringContaining('changing n,') })],
    ])
  })

  it('leave the other subscribers on the value that the URL has', () => {
    vi.stubGlobal('reportError', () => {})
    const { params, source } = inMemory()
    const n = params('n', integer({ default: 0 }))
    const seen = record(n.onChange)
    n.watch(value => n.setValue(value + 1))
    expect(source.url).toBe(`/?n=${seen.at(-1)}`)
  })
})

describe('revalidate, with a value that the URL shows already', () => {
  function withLoader(options?) {
    const memory = memorySource()
    const loads = []
    function write(query, options) {
      if (options.revalidate) loads.push(query)
      return memory.write(query, options)
    }
    return { memory, loads, params: createParams({ source: { ...memory, write }, ...options }) }
  }

  it('runs the loaders, and adds no entry', async () => {
    const { memory, loads, params } = withLoader()
    await params('q').setValue('boots')
    expect(await params('q').setValue('boots', { revalidate: true })).toBe(true)
    await params('absent').remove({ revalidate: true })
    expect([loads, memory.url, memory.length]).toEqual([['q=boots', 'q=boots'], '/?q=boots', 2])
  })

  it('runs them after the same value that is still on its way', async () => {
    const { params, waiting, answer } = behindGuard()
    params('q').setValue('boots')
    await nextRun()
    params('q').setValue('boots', { revalidate: true })
    await answer(true)
    expect(waiting).toMatchObject([{ query: 'q=boots', options: { updateMode: 'replace', revalidate: true } }])
  })

  it("as a handle's option, runs them only if they have not seen the query", async () => {
    const { loads, params } = withLoader()
    const loading = params('q', string(), { revalidate: true })
    await loading.remove()
    await params('q').setValue('boots')
    for (let again = 0; again < 3; again++) await loading.setValue('boots')
    expect(loads).toEqual(['q=boots'])
  })

  it('runs them although a write that does not insist has taken its place', async () => {
    const { loads, params } = withLoader({ debounce: 300, revalidate: true })
    params('q').remove({ revalidate: true })
    params('q').remove()
    await vi.advanceTimersByTimeAsync(300)
    expect(loads).toEqual([''])
  })

  it('lands at once where there is no router', async () => {
    history.replaceState(null, '', '/?q=a')
    expect(await createParams()('q').setValue('a', { revalidate: true })).toBe(true)
  })
})

describe('a handle', () => {
  it('looks only at its own pairs, however many others there are', () => {
    const { params } = inMemory('/?' + Array.from({ length: 1000 }, (_, n) => `k${n}=1`).join('&'))
    const codec = array(string())
    const owns = vi.fn()
    function layout(name) {
      const real = codec.layout(name)
      return { ...real, owns: owns.mockImplementation(real.owns) }
    }
    expect(params('k7', { ...codec, layout }).getValue()).toEqual(['1'])
    expect(owns.mock.calls).toEqual([['k7']])
  })

  it('gives the object that a new declaration looks up, and keeps one that it only makes again', () => {
    const { params: store } = inMemory('/?id=1')
    const declare = (decode, reuse?) => paramHandle('id', custom({ decode, encode: ({ id }) => id }), { store, reuse })
    const first = declare(id => ({ id, at: new Date(0) }))
    const made = first.getValue()
    expect(declare(id => ({ id, at: new Date(0) }), first).getValue()).toBe(made)
    expect(declare(id => ({ id, at: 'later' }), first).getValue()).toEqual({ id: '1', at: 'later' })
    const lookedUp = { id: '1', at: new Date(0) }
    expect(declare(() => lookedUp, first).getValue()).toBe(lookedUp)
  })

  it("warns of another library's option, in any place, by the right name", () => {
    const { params } = inMemory('/', { throttleMs: 50 })
    params('q', string(), { history: 'replace' }).setValue('a', { shallow: false })
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringMatching(/a store has no option "throttleMs".*"debounce"/),
      expect.stringMatching(/a handle has no option "history".*"updateMode"/),
      expect.stringMatching(/a write has no option "shallow".*"revalidate"/),
    ])
  })
})
