import { describe, expect, test } from 'vitest'
import { person } from '../person/under-router.ts'
import { walks } from '../walks/walks.ts'
import { useApp, type Variant } from './harness.ts'

type App = ReturnType<typeof useApp>

/** The one suite that every router must pass. */
export function describeRouter(variant: Variant, more?: (app: App) => void) {
  describe(variant.name, () => {
    const app = useApp(variant)
    for (const part of [agreement, lists, flights, person, walks]) part(app, variant)
    if (!variant.brief) slider(app)
    if (variant.guards) guards(app)
    if (variant.loaders) loaders(app, variant)
    more?.(app)
  })
}

function agreement({ open, write, shows, follow, back, run, eventually, urlOf, runTimers }: App, variant: Variant) {
  test('a write survives a link away and Back, and Forward still works', async () => {
    await open('/list?utm=a%20b')
    expect(await write({ q: 'red boots' })).toBe(true)
    const written = await run(() => location.href)
    expect(written).toMatch(/\/list\?utm=a(%20|\+)b&q=red%20boots$/)
    await eventually(() => window.app.routerQuery).toEqual({ utm: 'a b', q: 'red boots' })
    await follow('other')
    await shows('/other?page=3', { q: '', page: 3 })
    await eventually(() => document.getElementById('header')!.textContent).toBe('3')
    await back()
    await shows(written.replace(urlOf(''), ''), { q: 'red boots', page: 1 })
    await back()
    await eventually(() => window.app.values.q).toBe('')
    await run(() => history.forward())
    await eventually(() => window.app.routerQuery.q).toBe('red boots')
  })

  test("the router's own query merge keeps our params, and we read and keep its", async () => {
    await open('/list')
    await write({ q: 'boots' })
    await eventually(() => window.app.routerQuery).toEqual({ q: 'boots' })
    await run(() => void window.app.merge('tab', 'sale'))
    await shows('/list?q=boots&tab=sale', { q: 'boots', tab: 'sale' })
    await write({ page: 2 })
    await eventually(() => window.app.routerQuery).toEqual({ q: 'boots', tab: 'sale', page: '2' })
  })

  test('the writes of one run share an entry, and a replace adds none', async () => {
    await open('/list')
    const entries = await run(() => history.length)
    const outcomes = await run(() => {
      const next = () => window.app.filters.setValue(({ page }) => ({ page: page + 1 }))
      return Promise.all([next(), next(), window.app.filters.setValue({ q: 'a' })])
    })
    expect(outcomes).toEqual([true, true, true])
    await write({ q: 'b' }, { updateMode: 'replace' })
    await shows('/list?page=3&q=b', { page: 3, q: 'b' })
    expect(await run(() => history.length)).toBe(entries + 1)
    await back()
    await shows('/list', { page: 1, q: '' })
  })

  test('a write does not scroll, keeps the fragment, and leads where href said', async () => {
    const fragment = variant.scrollsToFragment ? '#nowhere' : '#header'
    await open('/list' + fragment)
    await runTimers()
    await run(() => scrollTo(0, 900))
    const promised = await run(() => new URL(window.app.filters.href({ page: 2 }), location.href).href)
    await write({ page: 2 })
    await eventually(() => window.app.routerQuery).toEqual({ page: '2' })
    await runTimers()
    expect(await run(() => [location.href, scrollY])).toEqual([promised, 900])
    expect(promised).toBe(urlOf('/list?page=2' + fragment))
  })

  test('a page may write as it mounts', async () => {
    await open('/list?tab=old')
    await shows('/list?tab=new', { tab: 'new' })
    await eventually(() => window.app.routerQuery).toEqual({ tab: 'new' })
    await follow('other')
    await shows('/other?page=3', { page: 3 })
    await back()
    await shows('/list?tab=new', { tab: 'new' })
    expect(await run(() => window.app.renders.some(({ name }) => name === 'other')), 'no reload').toBe(true)
  })

  test.skipIf(variant.lateFirstValue)('each page renders with its own values only', async () => {
    await open('/list?page=4')
    await follow('other')
    await shows('/other?page=3', { page: 3 })
    await back()
    await shows('/list?page=4', { page: 4 })
    const seen = await run(() => [...new Set(window.app.renders.map(({ name, page }) => `${name} ${page}`))])
    expect(seen).toEqual(['list 4', 'other 3'])
  })

  test.skipIf(variant.lateFirstValue)('so it does if Back comes while the next page is rendering', async () => {
    await open('/list?page=4')
    await run(() => {
      // React continues a render by a message, so holding those back makes any page slow.
      const { postMessage } = MessagePort.prototype
      const held = []
      function goBack() {
        if (!location.href.includes('/other')) return
        navigation.removeEventListener('currententrychange', goBack)
        MessagePort.prototype.postMessage = function (...args) {
          held.push(() => postMessage.apply(this, args))
        }
        setTimeout(() => history.back())
      }
      navigation.addEventListener('currententrychange', goBack)
      addEventListener('popstate', () => {
        MessagePort.prototype.postMessage = postMessage
        held.splice(0).forEach(post => post())
        window.isBack = true
      })
    })
    await follow('other')
    await eventually(() => window.isBack).toBe(true)
    await runTimers()
    await shows('/list?page=4', { page: 4 })
    const seen = await run(() => [...new Set(window.app.renders.map(({ name, page }) => `${name} ${page}`))])
    expect(seen.filter(each => each !== 'other 3')).toEqual(['list 4'])
  })
}

function lists({ open, write, run, eventually, reload, follow, back }: App) {
  const values = { people: ['Doe, Jo', 'Al'], cities: ['New York', 'Rome'], tags: ['a,b', 'c d'], q: '1.50' }

  test('lists with commas and spaces read the same after the router re-serialised them', async () => {
    await open('/list')
    await write(values)
    for (const tab of ['one', 'two']) {
      await eventually(() => window.app.routerQuery.people).toBe('Doe, Jo,Al')
      await run(tab => void window.app.merge('tab', tab), tab)
      await eventually(() => window.app.routerQuery.tab).toBe(tab)
      await eventually(() => window.app.values).toMatchObject({ ...values, tab })
    }
    await follow('other')
    await eventually(() => window.app.name).toBe('other')
    await back()
    await eventually(() => window.app.values).toMatchObject({ ...values, tab: 'two' })
    for (let reloads = 0; reloads < 2; reloads++) {
      await reload()
      await eventually(() => window.app.values).toMatchObject({ ...values, tab: 'two' })
    }
  })

  test('a write that changes only what a comma means lands', async () => {
    await open('/list?people=a,b')
    for (const people of [['a,b'], ['a', 'b']]) {
      expect(await write({ people })).toBe(true)
      await eventually(() => window.app.values.people).toEqual(people)
    }
    await back()
    await eventually(() => window.app.values.people).toEqual(['a,b'])
  })
}

function flights({ open, begin, outcomes, shows, follow, back, run, backend, runTimers, eventually }: App) {
  async function leaveSlowly() {
    backend().hold('slow')
    await follow('slow')
    await expect.poll(() => backend().calls('slow')).toBeGreaterThan(0)
  }

  test('the old page does not flash its defaults while a slow route loads', async () => {
    await open('/list?q=red')
    await eventually(() => window.app.values.q).toBe('red')
    await run(() => (window.app.renders.length = 0))
    await leaveSlowly()
    await runTimers()
    expect(await run(() => window.app.filters.getValue().q)).toBe('red')
    backend().release()
    await shows('/slow', { q: '' })
    expect(await run(() => window.app.renders.filter(({ name, q }) => name === 'list' && q !== 'red'))).toEqual([])
  })

  test('a write while leaving, debounced or not, neither cancels the move nor lands on the next page', async () => {
    await open('/list')
    await begin({ q: 'late' }, { debounce: 60_000 })
    await leaveSlowly()
    await begin({ page: 5 })
    await begin({ tab: 'x' }, { debounce: 20 })
    await run(() => void window.app.store.flush())
    await runTimers()
    backend().release()
    await shows('/slow', { q: '', page: 1, tab: 'all' })
    expect(await outcomes()).toEqual([false, false, false])
    await back()
    await shows('/list', { q: '', page: 1 })
  })

  test('a write just after a move, in the same handler, does not cancel it', async () => {
    await open('/list')
    const landed = await run(() => (void window.app.go('/other'), window.app.filters.setValue({ q: 'a' })))
    expect(landed).toBe(false)
    await shows('/other', { q: '' })
  })

  test('a write just after a move on the same page is merged into it', async () => {
    await open('/list')
    const landed = await run(() => (void window.app.go('/list?page=7'), window.app.filters.setValue({ q: 'a' })))
    expect(landed).toBe(true)
    await shows('/list?page=7&q=a', { page: 7, q: 'a' })
  })

  test('a debounced write is dropped by a link or a Back on the same page', async () => {
    await open('/list')
    await begin({ q: 'late' }, { debounce: 60_000 })
    await follow('list')
    await shows('/list?page=7', { page: 7, q: '' })
    await begin({ q: 'later' }, { debounce: 60_000 })
    await back()
    await shows('/list', { page: 1, q: '' })
    expect(await outcomes()).toEqual([false, false])
  })
}

function guards({ open, write, begin, outcomes, shows, follow, run, back, eventually }: App) {
  test('a refused write rolls back and resolves to false, and the next one lands', async () => {
    await open('/list?tab=a')
    expect(await write({ tab: 'forbidden' })).toBe(false)
    await shows('/list?tab=a', { tab: 'a' })
    expect(await write({ tab: 'b' })).toBe(true)
    await shows('/list?tab=b', { tab: 'b' })
  })

  test('a debounced write lands if the move to another page is refused', async () => {
    await open('/list')
    await run(() => (window.app.guard = '/other'))
    await begin({ q: 'kept' }, { debounce: 60_000 })
    await follow('other')
    await eventually(() => window.app.refusals).toBe(1)
    // React Router's blocker waits for an answer, which can be given once it has rendered.
    await eventually(() => window.app.blocker?.state).not.toBe('unblocked')
    await run(() => (window.app.blocker?.reset(), void window.app.store.flush()))
    expect(await outcomes()).toEqual([true])
    await shows('/list?q=kept', { q: 'kept' })
  })

  test('a refused Back after a write leaves the page as it is, and does not reload it', async () => {
    await open('/list?tab=first')
    await write({ tab: 'second' })
    await run(() => {
      window.app.guard = 'tab=first'
      window.pops = 0
      addEventListener('popstate', () => window.pops++)
    })
    await back()
    await expect.poll(() => run(() => window.pops)).toBe(2)
    await shows('/list?tab=second', { tab: 'second' })
  })
}

function loaders(
  { open, write, begin, outcomes, shows, backend, eventually, runTimers, follow, run }: App,
  variant: Variant,
) {
  test.skipIf(variant.alwaysLoads)('a write reruns loaders only when asked to', async () => {
    await open('/list')
    const atStart = backend().calls('list')
    await write({ page: 2 })
    await eventually(() => window.app.routerQuery).toEqual({ page: '2' })
    await runTimers()
    expect(backend().calls('list')).toBe(atStart)
    expect(await write({ page: 3 }, { revalidate: true })).toBe(true)
    await shows('/list?page=3', { page: 3 })
    await expect.poll(() => backend().calls('list')).toBe(atStart + 1)
  })

  test('a write with revalidate of what the URL shows reruns the loaders, and adds no entry', async () => {
    await open('/list?page=2#nowhere')
    const [atStart, entries] = [backend().calls('list'), await run(() => history.length)]
    expect(await write({ page: 2 }, { revalidate: true })).toBe(true)
    await expect.poll(() => backend().calls('list')).toBe(atStart + 1)
    await shows('/list?page=2#nowhere', { page: 2 })
    expect(await run(() => history.length)).toBe(entries)
  })

  async function writeSlowly() {
    await open('/list')
    const atStart = backend().calls('list')
    backend().hold('list')
    await begin({ page: 2 }, { revalidate: true })
    await expect.poll(() => backend().calls('list')).toBeGreaterThan(atStart)
  }

  test('writes made while a loader runs are merged', async () => {
    await writeSlowly()
    await begin({ q: 'a' })
    await begin({ tab: 'b' })
    await eventually(() => window.app.values).toMatchObject({ page: 2, q: 'a', tab: 'b' })
    backend().release()
    expect(await outcomes()).toEqual([true, true, true])
    await shows('/list?page=2&q=a&tab=b', { page: 2, q: 'a', tab: 'b' })
  })

  test('the user can leave while a write waits for its loader, and writes work on the next page', async () => {
    await writeSlowly()
    await follow('other')
    await shows('/other?page=3', { page: 3 })
    expect(await write({ q: 'a' })).toBe(true)
    await shows('/other?page=3&q=a', { page: 3, q: 'a' })
  })
}

function slider({ open, run, shows, follow }: App) {
  test('a 12 s slider stays within 70 history calls in any 10 s, and its last value lands', async () => {
    await open('/list')
    const { calls, last, landed } = await run(async () => {
      const start = performance.now()
      const writes = []
      while (performance.now() - start < 12_000) {
        writes.push(window.app.filters.setValue({ page: writes.length + 2 }))
        await new Promise(resolve => setTimeout(resolve, 16))
      }
      const landed = (await Promise.all(writes)).every(Boolean)
      return { calls: window.historyCalls.filter(time => time >= start), last: writes.length + 1, landed }
    })
    const busiest = Math.max(...calls.map(from => calls.filter(time => time >= from && time < from + 10_000).length))
    expect(busiest).toBeLessThanOrEqual(70)
    expect(calls.length).toBeGreaterThan(20)
    expect(landed).toBe(true)
    await shows(`/list?page=${last}`, { page: last })
    await follow('other')
    await shows('/other?page=3', { page: 3 })
  })
}
