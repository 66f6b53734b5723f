import { createParams, integer, memorySource, string, watchStatus } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { behindGuard, inMemory, record } from '../support/stores.ts'

const statusOf = handle => record(callback => watchStatus(handle, callback))
const pendings = statuses => statuses.map(({ pending }) => pending)

describe('watchStatus', () => {
  it('is pending from a write until the URL shows it, and only for its own params', async () => {
    const { params } = inMemory()
    const [own, other] = [params({ q: string() }, { settled: true }), params('page')].map(statusOf)
    params('q').setValue('a', { debounce: 60_000 })
    await params.flush()
    params('q').setValue('b')
    expect([pendings(own), pendings(other)]).toEqual([[false, true, false], [false]])
  })

  it('stops being pending when the write is dropped', async () => {
    const { params, answer } = behindGuard()
    const seen = statusOf(params('q'))
    params('q').setValue('a')
    await answer(false)
    expect(pendings(seen)).toEqual([false, true, false])
  })

  it("stays pending until a router has its write's data", () => {
    const memory = memorySource()
    let isLoading = false
    function write(query, options) {
      isLoading ||= options.revalidate
      return memory.write(query, options)
    }
    const params = createParams({ source: { ...memory, write, loading: () => isLoading } })
    const [own, other] = ['q', 'tab'].map(key => statusOf(params(key)))
    params('q').setValue('a', { revalidate: true })
    params('tab').setValue('b')
    expect(pendings(own)).toEqual([false, true])
    isLoading = false
    memory.navigate(memory.url, { updateMode: 'replace' })
    expect([pendings(own), pendings(other)]).toEqual([[false, true, false], [false]])
  })

  it('follows the issues, also while the value stays the same', () => {
    const { params, source } = inMemory()
    const seen = statusOf(params('page', integer({ default: 1 })))
    for (const query of ['?page=x', '?page=x&other=1', '?page=y', '?page=1']) source.navigate(query)
    const found = seen.map(({ issues }) => issues[0]?.message.slice(-3))
    expect(found).toEqual([undefined, '"x"', '"y"', undefined])
  })

  it('names what it was given, if that is no handle', () => {
    expect(() => watchStatus({}, () => {})).toThrow('Expected a handle')
  })
})
