import { array, createParams, custom, dateTime, integer, memorySource, string } from 'liveparams'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { inMemory, record } from '../support/stores.ts'

afterEach(() => vi.unstubAllGlobals())

describe('reading', () => {
  it('gives text without a codec, and never guesses a type', () => {
    const { params } = inMemory('/?code=007&empty=&word=a+b%21')
    expect(['code', 'empty', 'word', 'absent'].map(key => params(key).getValue())).toEqual([
      '007',
      '',
      'a b!',
      undefined,
    ])
  })

  it('lets two codecs read one key', () => {
    const { params } = inMemory('/?id=007')
    expect([params('id').getValue(), params('id', integer()).getValue()]).toEqual(['007', 7])
  })

  it('gives the default and an issue for bad text, and leaves the URL alone', () => {
    const { params, source } = inMemory('/?page=12px')
    const page = params('page', integer({ default: 1 }))
    expect(page.getValue()).toBe(1)
    expect(page.getIssues()).toEqual([{ key: 'page', message: expect.stringMatching(/expected an integer.*"12px"/) }])
    expect(source.url).toBe('/?page=12px')
  })

  it('tells onIssue once, however many handles read the text', () => {
    const onIssue = vi.fn()
    const { params } = inMemory('/?page=x', { onIssue })
    for (let read = 0; read < 3; read++) params('page', integer()).getValue()
    expect(onIssue.mock.calls).toEqual([[{ key: 'page', message: expect.stringContaining('"x"') }]])
  })

  it('lets onIssue repair the URL', () => {
    const source = memorySource('/?page=x&q=a')
    const params = createParams({ source, onIssue: ({ key }) => params(key).remove({ updateMode: 'replace' }) })
    expect(record(params('page', integer({ default: 1 })).watch)).toEqual([1])
    expect(source.url).toBe('/?q=a')
  })

  it('lets a write replace the repair that its own first read set off', () => {
    const source = memorySource('/?p=bad')
    const codec = integer({ default: 1, aliases: ['p'] })
    const params = createParams({ source, onIssue: () => params('page', codec).setValue(5) })
    params('page', codec).setValue(1)
    expect(source.url).toBe('/')
  })

  it('asks the source no more often for a thousand issues than for one', () => {
    function readsFor(items) {
      const source = memorySource('/?id=x' + '&id=x'.repeat(items - 1))
      const read = vi.spyOn(source, 'read')
      expect(createParams({ source })('id', array(integer())).getIssues()).toHaveLength(items)
      return read.mock.calls.length
    }
    expect(readsFor(1000)).toBe(readsFor(1))
  })

  it('tells onIssue when a watched param arrives past the size limit', () => {
    const onIssue = vi.fn()
    const { params, source } = inMemory('/', { onIssue })
    params('q').watch(() => {})
    source.navigate('?q=' + 'x'.repeat(1_000_000))
    expect(onIssue.mock.calls).toEqual([[{ key: 'q', message: expect.stringContaining('at most 1000000') }]])
  })

  it('reads a broken escape as browsers do', () => {
    const { params } = inMemory('/?a=100%&b=%C2x&n=%zz')
    expect([params('a').getValue(), params('b').getValue()]).toEqual(['100%', '\uFFFDx'])
    expect(params('n', integer()).getIssues()[0].message).toContain('"%zz"')
  })

  it('treats the names on Object.prototype as plain keys', () => {
    const { params } = inMemory('/?hasOwnProperty=x&__proto__=y')
    const schema = { hasOwnProperty: string(), ['__proto__']: string(), toString: string() }
    expect(Object.entries(params(schema).getValue())).toEqual([
      ['hasOwnProperty', 'x'],
      ['__proto__', 'y'],
      ['toString', undefined],
    ])
  })

  it('gives the same object until the param changes', () => {
    const { params, source } = inMemory('/?tag=a+b&time=1')
    const group = params({ tag: array(string()), at: dateTime({ default: new Date(0) }) })
    const first = group.getValue()
    source.navigate('?tag=a%20b&time=2')
    expect(group.getValue()).toBe(first)
    source.navigate('?tag=c')
    expect(group.getValue()).toEqual({ tag: ['c'], at: new Date(0) })
    expect(group.getValue().at).toBe(first.at)
  })

  it('never hands out the default itself', () => {
    const codec = array(string(), { default: ['open'] })
    const { params } = inMemory()
    params('state', codec).getValue().push('closed')
    expect(params('state', codec).getValue()).toEqual(['open'])
  })

  it('copies a default that is an instance of a class', () => {
    const codec = custom({
      decode: text => new URL(text),
      encode: url => url.href,
      default: new URL('https://a.example/'),
    })
    const { params } = inMemory()
    params('next', codec).getValue().pathname = '/changed'
    expect(params('next', codec).getValue().href).toBe('https://a.example/')
  })

  it('gives defaults and an issue past the size limit, and recovers', () => {
    const { params, source } = inMemory('/?page=2')
    const page = params('page', integer({ default: 1 }))
    const seen = record(page.watch)
    source.navigate('?page=2&junk=' + 'x'.repeat(1_000_000))
    expect(page.getIssues()[0].message).toContain('at most 1000000 characters')
    expect(params.snapshot().keys()).toEqual([])
    expect(page.href(3)).toMatch(/^\/\?page=3&junk=/)
    params('junk').remove()
    expect([seen, page.getIssues(), source.url]).toEqual([[2, 1, 2], [], '/?page=2'])
  })
})

describe('subscribers', () => {
  it('get the new and the old value from onChange, and stop when told to', () => {
    const { params } = inMemory('/?q=a')
    const callback = vi.fn()
    const stop = params('q').onChange(callback)
    params('q').setValue('b')
    stop()
    params('q').setValue('c')
    expect(callback.mock.calls).toEqual([['b', 'a']])
  })

  it('stay quiet unless their value changes', () => {
    const { params, source } = inMemory('/?tag=a&n=1&time=1')
    const seen = [record(params('tag', array(string())).onChange), record(params('n', integer()).onChange)]
    params('time').setValue('2')
    source.navigate('?n=01&tag[]=a')
    expect(seen).toEqual([[], []])
  })

  it('on other keys decode nothing', () => {
    const { params } = inMemory('/?a=1&b=1')
    const decode = vi.fn(Number)
    for (const key of ['a', 'b']) params(key, custom({ decode, encode: String })).watch(() => {})
    decode.mockClear()
    params('a').setValue('2')
    expect(decode.mock.calls).toEqual([['2']])
  })

  it('are called once each, in the order of subscription', () => {
    const { params } = inMemory()
    const group = params({ a: string(), b: string() })
    const order = []
    params('b').onChange(() => order.push('b'))
    group.onChange(() => order.push('group'))
    params('a').onChange(() => order.push('a'))
    group.setValue({ a: '1', b: '2' })
    expect(order).toEqual(['b', 'group', 'a'])
  })

  it('are not stopped by one that throws', () => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    const { params } = inMemory()
    const error = new Error('broken')
    params('q').watch(() => {
      throw error
    })
    const seen = record(params('q').onChange)
    params('q').setValue('a')
    expect(seen).toEqual(['a'])
    expect(reportError.mock.calls).toEqual([[error], [error]])
  })

  it("hear of a subscriber's write after the current round", () => {
    const { params, source } = inMemory()
    const n = params('n', integer())
    const log = []
    n.onChange(value => {
      if (value === 1) n.setValue(2)
      log.push(`first ${value}`)
    })
    n.onChange(value => log.push(`second ${value}`))
    n.setValue(1)
    expect(log).toEqual(['first 1', 'second 1', 'first 2', 'second 2'])
    expect([source.url, source.length]).toEqual(['/?n=2', 2])
  })

  it('are not called inside their own first call', () => {
    const q = inMemory().params('q')
    const log = []
    q.watch(value => {
      q.setValue('a')
      log.push(value)
    })
    expect(log).toEqual([undefined, 'a'])
  })

  it('are skipped when an earlier one unsubscribes them', () => {
    const q = inMemory().params('q')
    const late = vi.fn()
    q.onChange(() => stopLate())
    const stopLate = q.onChange(late)
    q.setValue('a')
    expect(late).not.toHaveBeenCalled()
  })

  it('decode nothing once they have stopped, although their key had changed', () => {
    const onIssue = vi.fn()
    const { params } = inMemory('/', { onIssue })
    const stop = params('n', integer()).onChange(() => {})
    params('q').onChange(() => (params('n').setValue('bad'), stop()))
    params('q').setValue('a')
    expect(onIssue).not.toHaveBeenCalled()
  })

  it('catch up when a read finds a change that the source did not announce', async () => {
    const memory = memorySource()
    const params = createParams({ source: { ...memory, subscribe: () => () => {} } })
    const seen = record(params('q').onChange)
    memory.navigate('?q=a')
    expect(params('q').getValue()).toBe('a')
    await Promise.resolve()
    expect(seen).toEqual(['a'])
  })
})
