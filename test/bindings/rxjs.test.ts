import { integer, memorySource, params as coreParams } from 'liveparams'
import { observe, params } from 'liveparams/rxjs'
import { firstValueFrom, map, Observable, of } from 'rxjs'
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
