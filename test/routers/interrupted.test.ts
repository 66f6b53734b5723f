import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { adapterFor } from '../../bindings/routers/adapter/adapter.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Another navigation cuts a write short, and the router then stays busy until `free` is called. */
function interruptWrite({ navigating }) {
  let query = ''
  let phase = 'idle'
  let host
  const source = adapterFor({}, given => {
    host = given
    return {
      locate: () => ({ id: query, route: '/', query, href: String }),
      busy: () => phase === 'busy',
      navigating: () => phase === 'busy' && navigating,
      navigate: next => (phase === 'free' ? void (query = next) : new Promise(() => {})),
    }
  }).source({ pace: false })
  const landed = source.write('q=a', { updateMode: 'push' })
  phase = 'busy'
  host.departing({ route: '/', query: 'sort=name' }, false)
  return { landed, free: () => (phase = 'free') }
}

test('an interrupted write waits for a loader however long that takes', async () => {
  const { landed, free } = interruptWrite({ navigating: true })
  await vi.advanceTimersByTimeAsync(60_000)
  free()
  await vi.advanceTimersByTimeAsync(100)
  expect(await landed).toBe(true)
})

test('an interrupted write gives up on a router that is busy for no such reason', async () => {
  expect(await interruptWrite({ navigating: false }).landed).toBe(false)
  expect(vi.getTimerCount()).toBe(0)
})
