import { createParams, integer } from 'liveparams'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { routers } from './routers.ts'

let calls: number[] = []
for (const method of ['pushState', 'replaceState'] as const) {
  const original = history[method].bind(history)
  history[method] = (...args) => (calls.push(performance.now()), original(...args))
}

beforeEach(() => {
  history.replaceState(null, '', '/list')
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
})
afterEach(() => void vi.useRealTimers())

const pageInAddressBar = () => Number(new URLSearchParams(location.search).get('page'))

describe.each(routers)('%s on the address bar', (_, start) => {
  async function setUp(options?: { pace: boolean }) {
    const router = await start()
    onTestFinished(router.stop)
    // Lets the page's budget fill up again after the last test.
    await vi.advanceTimersByTimeAsync(100_000)
    calls = []
    return createParams({ source: router.source(options) })('page', integer())
  }

  test.each([
    ['pushes', () => 'push'],
    ['replaces', () => 'replace'],
    ['replaces and then pushes', page => (page < 30 ? 'replace' : 'push')],
  ])('a slider that %s makes at most 70 calls in any 10 s, and is at most 350 ms behind', async (_, modeFor) => {
    const handle = await setUp()
    let mostBehind = 0
    for (let page = 1; page <= 1200; page++) {
      void handle.setValue(page, { updateMode: modeFor(page) })
      await vi.advanceTimersByTimeAsync(10)
      mostBehind = Math.max(mostBehind, (page - pageInAddressBar()) * 10)
    }
    await vi.advanceTimersByTimeAsync(350)
    expect(pageInAddressBar()).toBe(1200)
    expect(mostBehind).toBeLessThanOrEqual(350)
    const busiest = Math.max(...calls.map(from => calls.filter(time => time >= from && time <= from + 10_000).length))
    expect(busiest).toBeLessThanOrEqual(70)
  })

  test('`pace: false` sends every write without waiting', async () => {
    const handle = await setUp({ pace: false })
    for (let page = 1; page <= 100; page++) await handle.setValue(page)
    expect(pageInAddressBar()).toBe(100)
  })
})
