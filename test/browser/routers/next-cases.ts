import { expect, test } from 'vitest'
import type { useApp } from './harness.ts'

type App = ReturnType<typeof useApp>

export const onServer = () => JSON.parse(document.getElementById('server')!.textContent)

const helpersFor = ({ run }: App) => ({
  text: (id: string) => expect.poll(() => run(id => document.getElementById(id)?.textContent, id)),
  click: (id: string) => run(id => document.getElementById(id)!.click(), id),
})

/** What the plainest code does, under either of Next's routers and in any set-up. */
export function plainCode(app: App) {
  const { text, click } = helpersFor(app)

  test("an effect that fills in a missing param leaves a deep link's alone", async () => {
    await app.open('/cases?view=7')
    await text('view').toBe('7')
    await app.runTimers()
    expect(await app.address()).toBe('/cases?view=7')
  })

  test.each([
    ['/cases?view=7', '/cases?view=7', '7'],
    ['/cases', '/cases?view=first', 'first'],
  ])('after a link to %s, that effect leaves %s, and one Back returns', async (link, address, view) => {
    await app.open('/list')
    await app.run(link => void window.app.go(link), link)
    await text('view').toBe(view)
    await app.runTimers()
    await expect.poll(app.address).toBe(address)
    await app.back()
    await app.shows('/list', {})
  })

  test('a form action may await its writes, and links work afterwards', async () => {
    await app.open('/cases?view=7')
    await click('search')
    await text('outcome').toBe('true,true')
    await app.eventually(onServer).toMatchObject({ q: 'boots', page: 5 })
    await app.follow('other')
    await app.shows('/other?page=3', { page: 3 })
  })

  test('a transition is pending until the server has answered its write', async () => {
    await app.open('/cases?view=7')
    await text('view').toBe('7')
    app.backend().hold('cases')
    await click('next')
    await expect.poll(() => app.backend().calls('cases')).toBe(2)
    await app.runTimers()
    await text('transition').toBe('1 pending')
    app.backend().release()
    await text('transition').toBe('2')
    await app.eventually(onServer).toMatchObject({ page: 2 })
  })
}

/** React shows no new page while an action is pending, so a write that waited for a link would wait for ever. */
export function linksAndActions(app: App) {
  const { text, click } = helpersFor(app)

  /** Submits an action that saves, and then awaits a write. `window.saved()` ends the saving. */
  async function startSaving(options = {}) {
    await text('view').toBe('7')
    await app.run(options => {
      window.app.action = async ({ setQ }) => {
        await new Promise(resolve => (window.saved = resolve))
        window.outcome = await setQ('saved', { revalidate: false, ...options })
      }
    }, options)
    await click('save')
  }
  const finishSaving = () => app.run(() => window.saved())
  const outcome = () => app.eventually(() => window.outcome)

  async function followUntilAnswered(link: string) {
    const calls = app.backend().calls(link)
    await app.follow(link)
    await expect.poll(() => app.backend().calls(link)).toBe(calls + 1)
    await app.runTimers(300)
  }

  test.each([
    ['a write', {}],
    ['a debounced write', { debounce: 60_000 }],
  ])('a link that is clicked while an action saves wins over %s after it', async (_, options) => {
    await app.open('/cases?view=7')
    await startSaving(options)
    await followUntilAnswered('other')
    await finishSaving()
    await outcome().toBe(false)
    await app.shows('/other?page=3', { q: '', page: 3 })
  })

  test('a link wins over a debounced write that an action awaits already', async () => {
    await app.open('/cases?view=7')
    await startSaving({ debounce: 60_000 })
    await finishSaving()
    await app.follow('other')
    await outcome().toBe(false)
    await app.shows('/other?page=3', { q: '', page: 3 })
  })

  test('so does Back', async () => {
    await app.open('/list?page=4')
    await app.run(() => void window.app.go('/cases?view=7'))
    await startSaving()
    await app.back()
    await expect.poll(app.address).toBe('/list?page=4')
    await finishSaving()
    await outcome().toBe(false)
    await app.shows('/list?page=4', { q: '', page: 4 })
  })

  test('params follow a link to the address that Back is still loading', async () => {
    await app.open('/list?page=7')
    await app.follow('other')
    await app.shows('/other?page=3', { page: 3 })
    app.backend().hold('list')
    await app.back()
    await expect.poll(app.address).toBe('/list?page=7')
    await app.follow('list')
    app.backend().release()
    await app.shows('/list?page=7', { page: 7 })
    expect(await app.write({ page: 8 })).toBe(true)
    await app.shows('/list?page=8', { page: 8 })
  })

  test('a link to the same page is merged with the write', async () => {
    await app.open('/cases?view=7')
    await startSaving()
    await app.run(() => void window.app.go('/cases?view=8#nowhere'))
    await finishSaving()
    await outcome().toBe(true)
    await app.shows('/cases?view=8&q=saved#nowhere', { q: 'saved' })
    await text('view').toBe('8')
  })
}

/** How the server's part of a page follows the URL. */
export function serverData(app: App) {
  const { text, click } = helpersFor(app)

  test('the server reads the same schema', async () => {
    const values = { q: 'red boots', page: 2, people: ['Jo', 'Al'], cities: ['New York', 'Rome'], tags: ['a,b', 'c'] }
    await app.open('/list')
    await app.write(values, { revalidate: true })
    await app.eventually(onServer).toMatchObject(values)
  })

  test("the server's HTML has each request's values", async () => {
    const words = ['boots', 'hats', 'gloves']
    const pages = await Promise.all(words.map(async q => (await fetch(app.urlOf(`/list?q=${q}`))).text()))
    expect(pages.map(html => /<output>(\w*)</.exec(html)?.[1])).toEqual(words)
  })

  test('the values follow when the server redirects a write', async () => {
    await app.open('/list')
    await app.write({ tab: 'private' }, { revalidate: true })
    await app.shows('/other?page=9', { tab: 'all', page: 9 })
  })

  test("Back restores the server's data, also where the next write overtook the load", async () => {
    await app.open('/list')
    app.backend().hold('list')
    await app.begin({ page: 2 }, { revalidate: true })
    await expect.poll(() => app.backend().calls('list')).toBe(2)
    await app.begin({ page: 3 }, { revalidate: true })
    app.backend().release()
    await app.eventually(onServer).toMatchObject({ page: 3 })
    for (const page of [2, 1]) {
      await app.back()
      await app.eventually(() => window.app.values).toMatchObject({ page })
      await app.eventually(onServer).toMatchObject({ page })
    }
  })

  test("Back restores the server's data between entries that plain writes have changed", async () => {
    await app.open('/list')
    await app.write({ tab: 'a' })
    await app.write({ page: 2 }, { revalidate: true })
    await app.eventually(onServer).toMatchObject({ page: 2 })
    await app.write({ tab: 'b' }, { updateMode: 'replace' })
    await app.back()
    await app.eventually(onServer).toMatchObject({ page: 1 })
  })

  test.each(['', '#nowhere'])(
    '`revalidate` loads a query that /list%s shows already, with no new entry',
    async hash => {
      await app.open('/list' + hash)
      await app.write({ page: 2 })
      await app.eventually(() => window.app.routerQuery).toEqual({ page: '2' })
      for (const calls of [2, 3]) {
        expect(await app.write({ page: 2 }, { revalidate: true })).toBe(true)
        await expect.poll(() => app.backend().calls('list')).toBe(calls)
        await app.eventually(onServer).toMatchObject({ page: 2 })
      }
      await app.write({ page: 3 }, { revalidate: true })
      await app.eventually(onServer).toMatchObject({ page: 3 })
      await app.run(() => history.go(-2))
      await app.shows('/list' + hash, { page: 1 })
      await app.eventually(onServer).toMatchObject({ page: 1 })
    },
  )

  test('no render of the next page lacks a kept param, and Back shows what its entry has', async () => {
    await app.open('/slow')
    await app.run(() => (window.app.keep('tab'), void window.app.go('/list?tab=a')))
    await app.shows('/list?tab=a', { tab: 'a' })
    await app.follow('other')
    await app.shows('/other?page=3&tab=a', { page: 3, tab: 'a' })
    await app.run(() => history.go(-2))
    await app.shows('/slow', { tab: 'all' })
    const seen = await app.run(() => [...new Set(window.app.renders.map(({ name, tab }) => `${name} ${tab}`))])
    expect(seen).toEqual(['slow all', 'list a', 'other a'])
  })

  test('the status is pending through a debounce and the load after it', async () => {
    await app.open('/cases?view=7')
    app.backend().hold('cases')
    await app.begin({ page: 2 }, { revalidate: true, debounce: 60_000 })
    await text('status').toBe('pending')
    await app.run(() => void window.app.store.flush())
    await expect.poll(() => app.backend().calls('cases')).toBe(2)
    await app.runTimers()
    await text('status').toBe('pending')
    app.backend().release()
    await text('status').toBe('idle')
    expect(await app.run(onServer)).toMatchObject({ page: 2 })
  })

  test('a plain write does not cancel a load', async () => {
    await app.open('/list')
    app.backend().hold('list')
    await app.begin({ page: 2 }, { revalidate: true })
    await expect.poll(() => app.backend().calls('list')).toBe(2)
    await app.begin({ tab: 'a' })
    app.backend().release()
    await app.shows('/list?page=2&tab=a', { page: 2, tab: 'a' })
    await app.eventually(onServer).toMatchObject({ page: 2 })
  })

  test.each([
    ['another page', 'slow', '/slow'],
    ['the same page', 'cases', '/cases?view=8'],
  ])('an action that awaits a write does not freeze a move to %s', async (_, name, link) => {
    await app.open('/cases?view=7')
    await text('view').toBe('7')
    const calls = app.backend().calls(name)
    app.backend().hold(name)
    await app.run(link => void window.app.go(link), link)
    await expect.poll(() => app.backend().calls(name)).toBe(calls + 1)
    await click('search')
    app.backend().release()
    if (name === 'slow') return app.shows('/slow', { q: '' })
    await text('outcome').toBe('true,true')
    await app.shows('/cases?view=8&q=boots&page=5', { q: 'boots', page: 5 })
  })
}
