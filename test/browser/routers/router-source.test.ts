import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { serveScripts } from '../support/serve.ts'
import { bundleGuest, typeWord, useVisitor } from './visitor.ts'

const visit = useVisitor()

describe.each([
  ['moves the history, and then itself', 'history first', ''],
  ['moves itself, and then the history', 'url first', ''],
  ['gives no promise', 'no promise', ''],
  ['keeps its routes in the fragment', 'hash', '/#'],
])('routerSource, on a late router that %s', (_, variant, prefix) => {
  let server: Awaited<ReturnType<typeof serveScripts>>
  beforeAll(async () => {
    server = await serveScripts([await bundleGuest('late-router.jsx', variant)])
  })
  afterAll(() => server?.close())

  async function open(path: string) {
    const tab = await visit(server.origin + prefix + path)
    async function shows(address: string, name: string, q?: string) {
      await tab.shows(prefix + address, name, q)
      await tab.eventually(() => window.source.navigating()).toBe(false)
    }
    /** Holds the router in its guards, until `release`. */
    const hold = () => tab.run(() => void (window.gate = new Promise(resolve => (window.release = resolve))))
    const begin = (value: string, options = {}) =>
      tab.run((value, options) => void (window.write = window.params('q').setValue(value, options)), value, options)
    return { ...tab, shows, hold, begin, outcome: () => tab.run(() => (window.release?.(), window.write)) }
  }

  test('a word is one entry, and Back and Forward are told from links', async () => {
    const tab = await open('/list')
    const traversed = () => tab.run(() => !!window.source.read().traversed)
    await typeWord(tab, 'hat')
    await tab.shows('/list?q=hat', 'list', 'hat')
    await tab.begin('late', { debounce: 60_000 })
    await tab.back()
    await tab.shows('/list', 'list')
    expect([await traversed(), await tab.outcome()]).toEqual([true, false])
    await tab.run(() => history.forward())
    await tab.shows('/list?q=hat', 'list', 'hat')
    expect(await traversed()).toBe(true)
    await tab.page.click('h1')
    await tab.begin('late', { debounce: 60_000 })
    await tab.page.click('#same')
    await tab.shows('/list?page=2', 'list')
    expect([await traversed(), await tab.outcome()]).toEqual([false, false])
    expect(tab.complaints).toEqual([])
  })

  test('a write that is refused or redirected says false, and the values follow the router', async () => {
    const tab = await open('/list?q=a')
    expect(await tab.set('q', 'locked')).toBe(false)
    await tab.shows('/list?q=a', 'list', 'a')
    expect(await tab.set('q', 'tidy')).toBe(false)
    await tab.shows('/list?q=tidied', 'list', 'tidied')
    expect(await tab.set('q', 'leave')).toBe(false)
    await tab.shows('/other?from=moved', 'other')
    expect(await tab.set('q', 'b', { revalidate: true })).toBe(true)
    expect(await tab.run(() => window.log.at(-1))).toBe('load /other?from=moved&q=b')
  })

  test("a write keeps its spelling and the other pairs', whatever the router makes of them", async () => {
    const tab = await open('/list?z=a,b%2Cc')
    expect(await tab.set('q', 'red boots')).toBe(true)
    await tab.shows('/list?z=a,b%2Cc&q=red%20boots', 'list', 'red boots')
  })

  test('a write waits for a link: it is dropped if the move completes, and lands if that is refused', async () => {
    const tab = await open('/list')
    for (const [link, lands] of [
      ['#locked', true],
      ['#moved', false],
    ] as const) {
      await tab.hold()
      await tab.page.click(link)
      await tab.begin(String(lands))
      expect(await tab.outcome()).toBe(lands)
    }
    await tab.shows('/other?from=moved', 'other')
  })

  test("a debounced write outlasts the app's replace", async () => {
    const tab = await open('/list')
    await tab.begin('late', { debounce: 60_000 })
    await tab.page.click('#replace')
    await tab.shows('/list?page=3', 'list', 'late')
    expect(await tab.run(() => window.params.flush().then(() => window.write))).toBe(true)
  })
})
