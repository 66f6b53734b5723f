// @vitest-environment node
import fc from 'fast-check'
import { createParams, hashSource, integer, searchSource } from 'liveparams'
import { afterEach, expect, it, vi } from 'vitest'
import { stubBrowser } from '../support/fake-browser.ts'

// The model: a visit lasts from one navigation to the next. Within it each key has the value last written to it, or
// else the one that the visit began with. Every written value is unique, so each can be traced to its visit.

const KEYS = ['a', 'b', 'c']

const write = fc.record({
  key: fc.constantFrom(...KEYS),
  remove: fc.constantFrom(false, false, false, true),
  updateMode: fc.constantFrom('push', 'replace'),
  debounce: fc.constantFrom(0, 0, 0, 40, 300),
})
const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ handler: fc.array(write, { minLength: 1, maxLength: 4 }) }) },
  { weight: 1, arbitrary: fc.record({ flood: write }) },
  { weight: 4, arbitrary: fc.record({ wait: fc.constantFrom(1, 40, 259, 300, 2000) }) },
  { weight: 2, arbitrary: fc.record({ link: fc.constantFrom('/one', '/two', '/one?a=-1', '/two?b=-2&c=-3') }) },
  { weight: 2, arbitrary: fc.record({ go: fc.constantFrom(-1, -1, 1) }) },
  { weight: 1, arbitrary: fc.record({ tag: fc.nat(9) }) },
  {
    weight: 2,
    arbitrary: fc.record({ refuse: fc.array(fc.constantFrom('throw', 'ignore', undefined), { maxLength: 5 }) }),
  },
  { weight: 1, arbitrary: fc.constant({ rest: true }) },
)

function startRun(source, prefix) {
  const browser = stubBrowser(prefix + '/one')
  const routeOf = url => new URL(prefix ? url.hash.slice(1) : url.href, url.origin)
  const textsOf = url => Object.fromEntries(routeOf(url).searchParams)
  const stores = [createParams({ source: source() }), createParams({ source: source() })]
  const handles = Object.fromEntries(KEYS.map(key => [key, stores[key === 'c' ? 1 : 0](key, integer())]))
  const heard = {}
  for (const key of KEYS) handles[key].watch(value => (heard[key] = value))

  const allWrites = []
  let refusals = []
  let visit
  let lastValue = 0
  const beginVisit = () =>
    (visit = { texts: textsOf(browser.url), writes: [], shown: new Set(), handlers: 0, pushes: 0 })
  beginVisit()
  browser.refusal = () => refusals.shift()

  function asAnotherScript(act) {
    const saved = refusals.splice(0)
    act()
    browser.calls.length = 0
    refusals = saved
  }

  function set({ key, remove, ...options }) {
    const value = remove ? undefined : ++lastValue
    const made = { key, text: value?.toString(), visit }
    visit.texts[key] = made.text
    visit.writes.push(made)
    allWrites.push(made)
    handles[key].setValue(value, options).then(landed => (made.landed = landed))
  }

  async function rest() {
    await vi.advanceTimersByTimeAsync(5000)
    check()
    expect(textsOf(browser.url), 'at rest the URL holds every value').toEqual(visit.texts)
    expect(
      visit.writes.filter(({ landed }) => landed !== true),
      'no update is lost',
    ).toEqual([])
    expect(vi.getTimerCount()).toBe(0)
  }

  function check() {
    for (const { from, to, push, refusal } of browser.calls.splice(0)) {
      expect(routeOf(to).pathname).toBe(routeOf(from).pathname)
      expect(textsOf(to).tag).toBe(textsOf(from).tag)
      for (const key of KEYS) {
        visit.shown.add(`${key}=${textsOf(from)[key]}`)
        const pair = `${key}=${textsOf(to)[key]}`
        const belongs = visit.shown.has(pair) || visit.writes.some(made => `${made.key}=${made.text}` === pair)
        expect(belongs, `${pair} belongs to this entry`).toBe(true)
        if (!refusal) visit.shown.add(pair)
      }
      if (push && !refusal) visit.pushes++
    }
    expect(visit.pushes, 'a handler adds one entry at most').toBeLessThanOrEqual(visit.handlers)
    for (const key of KEYS) {
      const expected = visit.texts[key] && Number(visit.texts[key])
      expect([heard[key], handles[key].getValue()]).toEqual([expected, expected])
    }
  }

  function handler(writes) {
    visit.handlers++
    writes.forEach(set)
  }

  const actions = {
    handler,
    rest,
    flood: each => handler(Array(32).fill(each)),
    wait: time => vi.advanceTimersByTimeAsync(time),
    refuse: pattern => (refusals = [...pattern]),
    go: distance => browser.go(distance) && beginVisit(),
    link(path) {
      asAnotherScript(() => history.pushState(null, '', prefix + path))
      beginVisit()
    },
    tag(text) {
      const { pathname, searchParams } = routeOf(browser.url)
      searchParams.set('tag', text)
      visit.texts.tag = String(text)
      asAnotherScript(() => history.replaceState(null, '', `${prefix}${pathname}?${searchParams}`))
    },
  }

  function checkPromises() {
    for (const made of allWrites) {
      const { writes, shown } = made.visit
      const laterOnes = writes.slice(writes.indexOf(made)).filter(({ key }) => key === made.key)
      const wasShown = laterOnes.some(({ key, text }) => !text || shown.has(`${key}=${text}`))
      expect(made.landed, 'every promise settles').toBeTypeOf('boolean')
      if (made.landed) expect(wasShown, 'true means that the URL showed it, or a later value').toBe(true)
      else expect(made.text && shown.has(`${made.key}=${made.text}`), 'false means that it never did').toBeFalsy()
    }
  }

  return { actions, check, checkPromises }
}

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

it.each([
  ['the query', searchSource, ''],
  ['a hash route', hashSource, '/app#'],
])('keeps to the model in %s', { timeout: 120_000 }, async (_, source, prefix) => {
  vi.useFakeTimers()
  const followsModel = fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async steps => {
    vi.clearAllTimers()
    const { actions, check, checkPromises } = startRun(source, prefix)
    for (const [[action, argument]] of steps.map(Object.entries)) {
      await actions[action](argument)
      check()
    }
    await actions.rest()
    checkPromises()
  })
  await fc.assert(followsModel, { seed: 20261220, numRuns: 200 })
})
