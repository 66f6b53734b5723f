import { createParams, integer, memorySource, params as coreParams, string } from 'liveparams'
import { observe, params } from 'liveparams/rxjs'
import { combineLatest, firstValueFrom, map, Observable, of } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { countingListeners } from '../support/stores.ts'

function start(url) {
  const source = countingListeners(memorySource(url))
  params.configure({ source })
  return source
}

describe('observe', () => {
  it('is a real Observable that reads on subscription, and holds nothing before or after', async () => {
    const source = start('/?page=1')
    const pages = observe(coreParams('page', integer()))
    source.navigate('?page=2')
    expect([pages instanceof Observable, source.listeners()]).toEqual([true, 0])
    expect([await firstValueFrom(pages), source.listeners()]).toEqual([2, 0])
  })

  it("gives a store's snapshots", async () => {
    start('/?a=1')
    expect(await firstValueFrom(observe(coreParams).pipe(map(({ keys }) => keys())))).toEqual(['a'])
  })
})

describe('params from liveparams/rxjs', () => {
  it('is the default store, with observe on it and on its handles', async () => {
    start('/')
    of(1, 2).subscribe(params('page', integer()).setValue)
    expect(coreParams('page').getValue()).toBe('2')
    expect(await firstValueFrom(params({ page: integer() }).observe())).toEqual({ page: 2 })
    expect((await firstValueFrom(params.observe())).get('page')).toBe('2')
  })

  it('shares useHash with it', () => {
    params.useHash = true
    expect(coreParams.useHash).toBe(true)
  })
})

it('a group gives a change of several params whole, which combineLatest takes one source at a time', () => {
  const store = createParams({ source: memorySource('/?page=3') })
  const schema = { q: string({ default: '', resets: ['page'] }), page: integer({ default: 1 }) }
  const [whole, combined] = [[], []]
  observe(store(schema)).subscribe(({ q, page }) => whole.push(q + page))
  combineLatest([observe(store('q', schema.q)), observe(store('page', schema.page))]).subscribe(([q, page]) =>
    combined.push(q + page),
  )
  store(schema).setValue({ q: 'h' })
  expect(whole).toEqual(['3', 'h1'])
  expect(combined).toEqual(['3', 'h3', 'h1'])
})
