// @vitest-environment node
import fc from 'fast-check'
import { createParams, integer, memorySource, searchSource } from 'liveparams'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'

// The model: whatever the source and the subscribers do, the store comes to rest. Every promise has then settled, no
// timer is left, and every reader has the value that the source shows.

const KEYS = ['a', 'b', 'c']
const key = fc.constantFrom(...KEYS)
const options = fc.record({
  updateMode: fc.constantFrom(undefined, 'push', 'replace'),
  debounce: fc.constantFrom(0, 0, 40, 300),
  revalidate: fc.constantFrom(undefined, undefined, true),
})
const write = fc.record({ key, store: fc.nat(1), value: fc.option(fc.nat(9)), options })
const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ handler: fc.array(write, { minLength: 1, maxLength: 3 }) }) },
  { weight: 3, arbitrary: fc.record({ wait: fc.constantFrom(1, 40, 300, 20_000) }) },
  { weight: 1, arbitrary: fc.record({ link: fc.constantFrom('/one?a=7', '/two', '?b=8') }) },
  { weight: 1, arbitrary: fc.record({ script: fc.constantFrom('?a=3', '?b=4&c=5') }) },
  { weight: 1, arbitrary: fc.record({ back: fc.constant(true) }) },
  { weight: 1, arbitrary: fc.record({ flush: fc.nat(1) }) },
)
/** A subscriber on one key that writes another, which may close a circle. */
const answer = fc.record({ from: key, to: key, store: fc.nat(1), options })

const later = (delay, task) => new Promise(resolve => setTimeout(() => resolve(task()), delay))

const SOURCES = {
  'in memory': memory => memory,
  'on a server': () => searchSource(),
  'that refuses every write': memory => ({ ...memory, write: () => false }),
  'that is never ready': memory => ({ ...memory, wait: () => 5000 }),
  'whose guard refuses, late': memory => ({ ...memory, write: () => later(50, () => false) }),
  'that answers late': memory => ({ ...memory, write: (...args) => later(50, () => memory.write(...args)) }),
}

async function comesToRest(makeSource, steps, answers) {
  const memory = memorySource('/one')
  const source = makeSource(memory)
  const stores = [createParams({ source }), createParams({ source })]
  const open = new Set()
  const heard = [{}, {}]

  function set({ store, key, value, options }) {
    const landed = stores[store](key, integer()).setValue(value, options)
    open.add(landed)
    landed.then(() => open.delete(landed))
  }

  stores.forEach((store, index) =>
    KEYS.forEach(key => store(key, integer()).watch(value => (heard[index][key] = value))),
  )
  // The store would stop them after 1,000 rounds, which at 30 s a round is too slow for a property test.
  let answersLeft = 40
  for (const { from, to, store, options } of answers) {
    stores[store](from, integer()).watch(
      (value = 0) => answersLeft-- > 0 && set({ store, key: to, value: value + 1, options }),
    )
  }

  const actions = {
    handler: writes => writes.forEach(set),
    wait: time => vi.advanceTimersByTimeAsync(time),
    link: url => memory.navigate(url),
    script: url => memory.navigate(url, { updateMode: 'replace' }),
    back: () => memory.back(),
    flush: store => void stores[store].flush(),
  }
  for (const [[action, argument]] of steps.map(Object.entries)) await actions[action](argument)

  // It throws if the timers do not run out.
  await vi.runAllTimersAsync()
  // A chain of replaced writes settles one link to a microtask.
  await vi.advanceTimersByTimeAsync(0)
  expect([open.size, vi.getTimerCount()]).toEqual([0, 0])
  const shown = new URLSearchParams(source.read().query)
  const values = Object.fromEntries(KEYS.map(key => [key, shown.has(key) ? Number(shown.get(key)) : undefined]))
  expect(heard).toEqual([values, values])
}

beforeEach(() => {
  vi.useFakeTimers({ loopLimit: 20_000 })
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe.each([
  ['only listen', 0],
  ['write', 3],
])('with subscribers that %s', (_, most) => {
  it.each(Object.keys(SOURCES))('a store on a source %s comes to rest', { timeout: 120_000 }, async name => {
    const answers = fc.array(answer, { minLength: Math.min(most, 1), maxLength: most })
    const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), answers, (steps, answers) =>
      comesToRest(SOURCES[name], steps, answers),
    )
    await fc.assert(property, { seed: 20261221, numRuns: 60 })
  })
})
