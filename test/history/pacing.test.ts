// @vitest-environment node
import { createParams, integer, searchSource } from 'liveparams'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { stubBrowser } from '../support/fake-browser.ts'
import { busiestTenSeconds } from '../support/ration.ts'

let browser
beforeEach(() => {
  vi.useFakeTimers()
  browser = stubBrowser()
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const counter = (key = 'n', params = createParams()) => params(key, integer())
const shown = (key = 'n') => Number(browser.url.searchParams.get(key))

describe('pacing', () => {
  it('sends the first 30 writes at once, merges the rest, and recovers in a quiet spell', () => {
    const n = counter()
    for (const start of [0, 100]) {
      for (let step = 1; step <= 50; step++) n.setValue(start + step)
      expect([shown(), n.getValue()]).toEqual([start + 30, start + 50])
      vi.advanceTimersByTime(350)
      expect(shown()).toBe(start + 50)
      vi.advanceTimersByTime(10_000)
    }
    expect(browser.calls).toHaveLength(62)
  })

  it.each([1, 16, 100, 250])(
    'makes at most 70 calls in 10 s and lags at most 350 ms, at a write per %i ms',
    async gap => {
      const n = counter()
      for (let time = gap; time <= 12_000; time += gap) {
        await vi.advanceTimersByTimeAsync(gap)
        n.setValue(time)
        expect(time - (shown() + gap)).toBeLessThanOrEqual(350)
      }
      expect(busiestTenSeconds(browser.calls.map(call => call.at))).toBeLessThanOrEqual(70)
    },
  )

  it('is one budget for all the stores on a page, and starves none', async () => {
    const handles = [counter('a'), counter('b')]
    for (let time = 16; time <= 12_000; time += 16) {
      await vi.advanceTimersByTimeAsync(16)
      handles.forEach(handle => handle.setValue(time))
      expect(time - Math.min(shown('a'), shown('b'))).toBeLessThanOrEqual(700)
    }
    expect(busiestTenSeconds(browser.calls.map(call => call.at))).toBeLessThanOrEqual(70)
  })

  it('keeps a run on one entry although its last writes go out later', () => {
    const n = counter()
    for (let step = 1; step <= 40; step++) n.setValue(step)
    vi.advanceTimersByTime(350)
    expect([shown(), browser.entries.length]).toEqual([40, 2])
  })

  it('gives way to flush', () => {
    const params = createParams()
    for (let step = 1; step <= 40; step++) counter('n', params).setValue(step)
    params.flush()
    expect(shown()).toBe(40)
  })

  it('can be turned off', () => {
    const n = counter('n', createParams({ source: searchSource({ pace: false }) }))
    for (let step = 1; step <= 100; step++) n.setValue(step)
    expect(shown()).toBe(100)
  })

  it.each(['throw', 'ignore'])('tries again when the browser refuses by "%s"', async refusal => {
    browser.refusal = () => refusal
    const n = counter()
    const landed = n.setValue(1)
    await vi.advanceTimersByTimeAsync(5000)
    expect([n.getValue(), shown()]).toEqual([1, 0])
    browser.refusal = () => undefined
    await vi.advanceTimersByTimeAsync(350)
    expect([await landed, shown(), browser.entries.length]).toEqual([true, 1, 2])
  })
})
