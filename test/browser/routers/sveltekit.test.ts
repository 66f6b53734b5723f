import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { host, run } from '../../hosts/host.ts'
import { spawnServer } from '../support/spawn-server.ts'
import { useApp } from './harness.ts'
import { stageProject } from './sveltekit-project.ts'

const kit = host('sveltekit-2')
let project

beforeAll(async () => {
  project = await stageProject(kit, './.svelte-kit/tsconfig.json', { types: true })
  await run(project.folder, kit.bin('vite'), 'build')
})
afterAll(() => project?.remove())

const app = useApp({
  prefix: '',
  serve: () => spawnServer(['build'], { cwd: project.folder, env: {}, path: '/other' }),
})

const textOf = selector => app.run(selector => document.querySelector(selector)?.textContent, selector)
const entries = () => app.run(() => history.length)
const click = selector => app.page().click(selector)
const set = (key, value, options = {}) =>
  app.run((key, value, options) => window.app.params(key).setValue(value, options), key, value, options)

async function shows(address, text?, selector = 'p') {
  await expect.poll(app.address).toBe(address)
  if (text !== undefined) await expect.poll(() => textOf(selector)).toBe(text)
}

/** The lab shows `q` four times: from its own param, a module's, `load` and `page.url`. */
const labShows = (address, q) => shows(address, [q, q, q, q].join('|'))

async function type(text) {
  await click('input')
  await app.page().keyboard.press('End')
  await app.page().keyboard.type(text, { delay: 30 })
}

/** Gives the requests for `load`'s data. Those whose URL has `held` in it wait until the test continues them. */
async function watchLoads(held?) {
  const loads = []
  await app.page().setRequestInterception(true)
  app.page().on('request', request => {
    const isLoad = request.url().includes('__data.json')
    if (isLoad) loads.push(request)
    if (!isLoad || !held || !request.url().includes(held)) void request.continue()
  })
  return loads
}

describe('the examples in the docs', () => {
  test('pass svelte-check, whose first line names the cause of each usual slip', async () => {
    const slips = Object.entries({
      "useParam('page', integer()).current = 'two'": /'string' is not assignable to type 'number/,
      "useParam('page', integer)": /Call the codec/,
      "useParam('page', 1)": /A default goes inside a codec/,
      'useParam({ page: integer() })': /A schema goes to useParamGroup/,
      "useParam('page', integer(), { shallow: false })": /'shallow' does not exist in type 'HandleOptions'/,
    })
    const imports = "import { integer } from 'liveparams'\nimport { useParam } from 'liveparams/svelte'"
    const script = [imports, ...slips.map(([call]) => call)].join('\n')
    await writeFile(join(project.folder, 'src/lib/Slips.svelte'), `<script lang="ts">${script}</script>`)
    const printed = await run(project.folder, kit.bin('svelte-check'), '--output', 'machine').catch(String)
    const firstLines = printed.replaceAll('\\"', '"').match(/ (ERROR|WARNING) ".*?(?=\\n|$)/gm)
    expect(firstLines).toEqual(slips.map(([, cause]) => expect.stringMatching(`Slips.svelte.*${cause.source}`)))
  })

  test('a word, a click and a link take one Back each', async () => {
    await app.open('/products?page=3')
    await type('boots')
    await shows('/products?q=boots', 'Page 1', 'button')
    await click('button')
    await shows('/products?q=boots&page=2')
    await click('button')
    await shows('/products?q=boots&page=3', 'Page 3', 'button')
    await click('a')
    await shows('/products?q=boots', 'Page 1', 'button')
    for (const [query, page] of [
      ['q=boots&page=3', 3],
      ['q=boots&page=2', 2],
      ['q=boots', 1],
      ['page=3', 3],
    ]) {
      await app.back()
      await shows(`/products?${query}`, `Page ${page}`, 'button')
    }
    expect(await app.run(() => document.querySelector('input').value)).toBe('')
  })

  test('a field keeps refused text, and load gets what is accepted', async () => {
    await app.open('/results?size=40')
    await click('input')
    await app.page().keyboard.press('End')
    for (let digit = 0; digit < 2; digit++) await app.page().keyboard.press('Backspace')
    await app.page().keyboard.type('3')
    await shows('/results', 'Expected at least 10')
    await app.page().keyboard.type('5')
    await shows('/results?size=35', '35 rows')
    await app.eventually(() => document.querySelector('p').ariaBusy).toBe('false')
    await app.back()
    await shows('/results?size=40', '40 rows')
    expect(await app.run(() => document.querySelector('input').value)).toBe('40')
  })

  test('a group follows a checkbox, a change in place and the keys on a slider', async () => {
    await app.open('/filters')
    await click('[type=checkbox]')
    await shows('/filters?tags=sale')
    await click('button')
    await shows('/filters?tags=sale,new')
    await app.page().focus('[type=range]')
    for (let step = 0; step < 3; step++) await app.page().keyboard.press('ArrowRight')
    await shows('/filters?tags=sale,new&price=53')
    await app.back()
    await shows('/filters?tags=sale,new')
  })
})

describe('on the server', () => {
  test('each of 30 requests at once gets its own values', async () => {
    const words = Array.from({ length: 30 }, (_, index) => `word${index}`)
    const pages = await Promise.all(words.map(async q => (await fetch(app.urlOf(`/lab?q=${q}`))).text()))
    expect(pages.map(html => /<p>(.*?)<\/p>/.exec(html)[1])).toEqual(words.map(q => [q, q, q, q].join('|')))
  })

  test('a prerendered page holds the defaults', async () => {
    const html = await readFile(join(project.folder, 'build/prerendered/static.html'), 'utf8')
    expect(html).toContain('<p>nothing</p> <a href="?q=next">')
  })
})

test.each(['/static', '/spa'])("%s starts with the URL's values, and its first write makes no entry", async path => {
  await app.open('/other')
  const before = await entries()
  // The harness would evaluate, which the browser counts as an act of the person.
  await app.page().goto(app.urlOf(`${path}?q=hat`))
  await expect.poll(() => app.page().url()).toBe(app.urlOf(`${path}?q=hat&id=new`))
  const shown = await app.run(() => [...document.querySelectorAll('p, a')].map(each => each.outerHTML))
  expect(shown).toEqual(['<p>hat</p>', '<a href="?q=next&amp;id=new">next</a>'])
  expect(await entries()).toBe(before + 1)
})

describe('a write', () => {
  test('reaches load and page.url, and keeps the focus, the scroll position, the fragment and page.state', async () => {
    await app.open('/lab?x=a,b%2Cc#end')
    await app.run(() => window.app.replaceState('#end', { mine: 1 }))
    await click('input')
    const read = () => [scrollY, document.activeElement.tagName, window.app.page.state.mine]
    const [top] = await app.run(read)
    await app.page().keyboard.type('hat', { delay: 30 })
    await labShows('/lab?x=a,b%2Cc&q=hat#end', 'hat')
    expect(top).toBeGreaterThan(0)
    expect(await app.run(read)).toEqual([top, 'INPUT', 1])
  })

  test('fetches only if a load depends on it, or it asks to', async () => {
    await app.open('/lab')
    const loads = await watchLoads()
    expect([await set('count', '1'), loads.length]).toEqual([true, 0])
    expect([await set('q', 'a'), loads.length]).toEqual([true, 1])
    expect([await set('count', '2', { revalidate: true }), loads.length]).toEqual([true, 2])
    expect([await set('count', '2', { revalidate: true }), loads.length]).toEqual([true, 3])
  })

  test('keeps the letters that are typed while load runs, in one entry', async () => {
    await app.open('/lab')
    const loads = await watchLoads('q=h&')
    await type('h')
    await expect.poll(() => loads.length).toBe(1)
    await app.page().keyboard.type('at')
    await loads[0].continue()
    await labShows('/lab?q=hat', 'hat')
    await app.back()
    await labShows('/lab', '')
  })

  test("in an effect joins the click's entry", async () => {
    await app.open('/lab?count=4')
    await click('#many')
    await shows('/lab?count=5', '5', '#count')
    await app.back()
    await shows('/lab?count=4', '4', '#count')
  })

  test("with updateMode: 'back' closes a dialog as Back does, and leaves no entry behind", async () => {
    await app.open('/lab')
    await click('#count')
    await shows('/lab?count=1')
    for (const close of [() => click('#dialog'), app.back, () => click('#dialog')]) {
      await click('#dialog')
      await shows('/lab?count=1&dialog=true', 'open', '#dialog')
      await close()
      await shows('/lab?count=1', 'closed', '#dialog')
    }
    await app.back()
    await shows('/lab', '0', '#count')
  })

  test('is undone when beforeNavigate refuses it, which is asked once', async () => {
    await app.open('/lab?q=a')
    await app.run(() => void (window.app.refuses = true))
    expect(await set('q', 'b')).toBe(false)
    await labShows('/lab?q=a', 'a')
    expect(await app.run(() => window.app.asked)).toEqual(['goto /lab?q=b'])
  })

  test("follows load's redirect", async () => {
    await app.open('/lab')
    expect(await set('q', 'old')).toBe(false)
    await labShows('/lab?q=new', 'new')
  })

  test('keeps what shallow routing has put in the query', async () => {
    await app.open('/lab')
    await app.run(() => window.app.replaceState('?count=3', window.app.page.state))
    await shows('/lab?count=3', '3', '#count')
    await set('q', 'a')
    await labShows('/lab?count=3&q=a', 'a')
  })

  test('lands though an invalidation cuts it short', async () => {
    await app.open('/lab')
    const loads = await watchLoads('q=a')
    const landed = set('q', 'a')
    await expect.poll(() => loads.length).toBe(1)
    await app.run(() => window.app.invalidateAll())
    await loads[0].continue()
    await expect.poll(() => loads.length).toBe(3)
    await loads[2].continue()
    expect(await landed).toBe(true)
    await labShows('/lab?q=a', 'a')
  })

  test('lands though an invalidation ends just before its own load does', async () => {
    await app.open('/lab')
    const landed = await app.run(async () => {
      const fetchNow = window.fetch
      window.fetch = async (...args) => {
        window.fetch = fetchNow
        const data = await (await fetchNow(...args)).text()
        await window.app.invalidateAll()
        return new Response(data)
      }
      return window.app.params('q').setValue('a')
    })
    expect(landed).toBe(true)
    await labShows('/lab?q=a', 'a')
  })
})

describe("the app's own navigation", () => {
  test('wins over a write that waits for load, and the next page can write at once', async () => {
    await app.open('/lab')
    const loads = await watchLoads('q=slow')
    const landed = set('q', 'slow')
    await expect.poll(() => loads.length).toBe(1)
    await click('#other')
    await shows('/other?q=theirs', 'other theirs')
    expect([await landed, await set('q', 'next')]).toEqual([false, true])
    await loads[0].continue()
    await app.runTimers()
    await shows('/other?q=next', 'other next')
  })

  test('wins over a write in the same handler', async () => {
    await app.open('/lab')
    const landed = await app.run(() => {
      void window.app.goto('/other?q=theirs')
      return window.app.params('count').setValue('1')
    })
    expect(landed).toBe(false)
    await shows('/other?q=theirs', 'other theirs')
  })

  test('may merge the query with URLSearchParams, which spoils no list', async () => {
    await app.open('/filters?tags=sale,new')
    await app.run(() => window.app.goto(`?${new URLSearchParams(location.search)}&price=7`))
    await shows('/filters?tags=sale,new&price=7')
    await click('button')
    await shows('/filters?tags=sale,new,new&price=7')
  })

  test("shows no page another route's values", async () => {
    await app.open('/lab?q=mine')
    await click('#other')
    await shows('/other?q=theirs', 'other theirs')
    await app.back()
    await labShows('/lab?q=mine', 'mine')
    expect(await app.run(() => window.app.seen)).toEqual([
      'lab mine',
      'other starts with theirs',
      'lab leaves with mine',
      'other theirs',
      'lab mine',
    ])
  })

  test('is the same with and without the adapter', async () => {
    const refuse = refuses => app.run(refuses => void (window.app.refuses = refuses), refuses)
    const asks = count => app.eventually(() => window.app.asked.length).toBe(count)
    const script = [
      ['/lab?q=linked', () => click('#same')],
      ['/lab?q=linked#end', () => click('#fragment')],
      ['/lab?q=linked', app.back],
      ['/lab?q=a+b&t=1,2%2C3', () => app.run(() => window.app.goto('?q=a+b&t=1,2%2C3', { state: { mine: 1 } }))],
      ['/lab?q=c%20d', () => app.run(() => window.app.goto('?q=c%20d'))],
      ['/photo?id=1', () => app.run(() => window.app.pushState('/photo?id=1', { mine: 2 }))],
      ['/lab?q=c%20d', app.back],
      ['/other?q=moved', () => click('#moved')],
      [
        '/other?q=moved',
        () =>
          refuse(true)
            .then(app.back)
            .then(() => asks(5)),
      ],
      ['/lab?q=c%20d', () => refuse(false).then(app.back)],
    ]

    async function play(withoutAdapter) {
      await app.open('/other')
      await app.page().evaluateOnNewDocument(flag => void (window.withoutAdapter = flag), withoutAdapter)
      await app.page().goto(app.urlOf('/lab'))
      await app.eventually(() => !!window.app).toBe(true)
      const states = []
      for (const [address, step] of script) {
        await step()
        await shows(address)
        await app.eventually(() => window.app.navigating.to).toBe(null)
        await app.runTimers(50)
        states.push(
          await app.run(() => ({
            address: location.href,
            entries: history.length,
            calls: window.historyCalls.length,
            stateKeys: Object.keys(history.state),
            state: window.app.page.state,
            url: window.app.page.url.href,
            asked: window.app.asked,
            // All but the params, which do not follow SvelteKit without the adapter.
            shown: document.querySelector('p').textContent.split('|').slice(2),
            scrollY,
          })),
        )
      }
      return states
    }

    const alone = await play(true)
    await app.page().close()
    expect(await play(false)).toEqual(alone)
  })
})
