import { expect, it } from 'vitest'
import { busiestTenSeconds } from '../../support/ration.ts'
import { inEachEngine } from './in-each-engine.ts'

inEachEngine(({ open, run }) => {
  it("lands a 12 s slider within its share of the ration, and the app's own calls work all along", async () => {
    await open('/')
    const { calls, navigated, last, search } = await run(async () => {
      const calls = []
      for (const method of ['pushState', 'replaceState']) {
        history[method] = (...args) => (calls.push(performance.now()), History.prototype[method].apply(history, args))
      }
      const n = params('n', integer())
      const navigated = []
      const start = performance.now()
      let last = 0
      let landed
      while (performance.now() - start < 12_000) {
        if (performance.now() - start > (navigated.length + 1) * 3000) {
          navigated.push(accepts('pushState', `/page-${navigated.length}`))
        }
        landed = n.setValue(++last)
        await sleep(16)
      }
      return { calls, navigated, last, search: (await landed) && location.search }
    })
    expect(last).toBeGreaterThan(200)
    expect(busiestTenSeconds(calls)).toBeLessThanOrEqual(70)
    expect([search, navigated]).toEqual([`?n=${last}`, [true, true, true]])
  })

  it('waits out a ration that another script has spent', async () => {
    await open('/')
    const result = await run(async () => {
      let spent = 0
      while (spent < 5000 && accepts('replaceState', `?other=${spent}`)) spent++
      const { length } = history
      const landed = params('q').setValue('kept')
      const meanwhile = [params('q').getValue(), location.search.includes('kept')]
      return [spent < 5000, meanwhile, await landed, location.search.endsWith('&q=kept'), history.length - length]
    })
    expect(result).toEqual([true, ['kept', false], true, true, 1])
  })
})
