import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { launchChromium } from '../support/puppeteer.ts'
import { nuxtApps } from './serve-nuxt.ts'
import { describeRouter } from './suite.ts'

const apps = nuxtApps()
afterAll(apps.remove)

const output = () => document.querySelector('output')?.textContent
const textIn = (tag, html) => new RegExp(`<${tag}>(.*?)</${tag}>`).exec(html)?.[1]
const go = (app, url) => app.run(url => void window.app.go(url), url)
const next = app => app.run(() => document.querySelector('button').click())

const serve = backend => apps.production('nuxt-app', '/base/other', backend)

describeRouter({ name: 'Nuxt', prefix: '/base', serve, guards: true }, app => {
  for (const part of [onTheServer, pages, prerendered, middleware, guest]) part(app)
})

function onTheServer({ urlOf, backend }) {
  test('100 concurrent requests each get their own values, in pages, Pinia stores and middleware', async () => {
    const numbers = Array.from({ length: 100 }, (_, index) => index + 2)
    // No render goes on until all of them have begun.
    backend().hold('results')
    const responses = numbers.map(n => fetch(urlOf(`/results?page=${n}&q=q${n}&tags=t${n}`)))
    await expect.poll(() => backend().calls('results'), { timeout: 60_000 }).toBe(100)
    backend().release()
    const htmls = await Promise.all(responses.map(async response => (await response).text()))
    expect(htmls.map(html => textIn('output', html))).toEqual(numbers.map(n => `rows of page ${n}|q${n}|t${n}|q${n}|`))
    expect(htmls.map(html => textIn('samp', html))).toEqual(numbers.map(n => `q${n}`))
  })

  test('the server reads encoded text as the browser does', async () => {
    const html = await (await fetch(urlOf('/results?q=100%25%20a%2Bb%26c+%C3%A9%2520'))).text()
    expect(textIn('output', html).split('|')[1]).toBe('100% a+b&amp;c é%20')
  })

  test('a composable that has lost its request says so', async () => {
    const html = await (await fetch(urlOf('/lost?q=a'))).text()
    expect(textIn('output', html)).toContain('Nuxt cannot tell which request')
  })
}

function pages(app) {
  const { open, eventually, shows, run, back, follow, backend, runTimers, urlOf } = app
  const fetches = () => run(() => window.app.fetches)

  test('useAsyncData follows a write, NuxtLink and Back, and does not fetch again as it hydrates', async () => {
    await open('/results?page=3&q=a&tags=x')
    expect([await run(output), await fetches()]).toEqual(['rows of page 3|a|x|a|', []])
    await next(app)
    await shows('/results?page=4&q=a&tags=x', { page: 4 })
    await eventually(output).toBe('rows of page 4|a|x|a|')
    await back()
    await eventually(output).toBe('rows of page 3|a|x|a|')
    await follow('list')
    await shows('/list?page=7', { page: 7, q: '' })
    await back()
    await eventually(output).toBe('rows of page 3|a|x|a|')
    expect(await fetches()).toEqual(['results 4', 'results 3', 'results 3'])
  })

  test.each([
    ['the same layout', 'heavy'],
    ['another layout', 'wide'],
  ])('a page keeps its values, and writes nothing, while a page with %s waits for its data', async (_, name) => {
    await open('/results?page=4')
    backend().hold(name)
    await go(app, `/${name}?page=9`)
    await expect.poll(() => backend().calls(name)).toBe(1)
    await next(app)
    await runTimers()
    expect(await run(output)).toBe('rows of page 4||||')
    backend().release()
    await shows(`/${name}?page=9`, { page: 9 })
    expect(await fetches()).toEqual([`${name} 9`])
  })

  test('a page that is keyed by its full path keeps its values while the next one waits for its data', async () => {
    await open('/keyed?page=4')
    backend().hold('keyed')
    await go(app, '/keyed?page=9&tab=b')
    await expect.poll(() => backend().calls('keyed')).toBe(2)
    await runTimers()
    expect(await run(output)).toBe('4')
    backend().release()
    await shows('/keyed?page=9&tab=b', { page: 9 })
    expect([await run(output), await fetches()]).toEqual(['9', []])
    await next(app)
    await shows('/keyed?page=10&tab=b', { page: 10 })
  })

  test('a kept page stays quiet while it is away, and the Pinia store that it first used goes on', async () => {
    await open('/kept?page=4&q=a')
    await go(app, '/list?page=9&q=b')
    await shows('/list?page=9&q=b', { page: 9 })
    expect(await run(() => (window.app.search().q += 'c'))).toBe('bc')
    await shows('/list?page=9&q=bc', { q: 'bc' })
    await run(() => history.go(-2))
    await shows('/kept?page=4&q=a', { page: 4 })
    expect(await fetches()).not.toContain('kept 9')
    await next(app)
    await eventually(output).toBe('rows of page 5|a||a|')
  })

  test('a page that writes in setup hydrates cleanly, and the write lands', async () => {
    await open('/tabs?page=2')
    await shows('/tabs?page=2&tab=first', { tab: 'first' })
    expect(await run(output)).toBe('rows of page 2||||first')
    expect(await run(() => navigation.entries().length), 'no entry of its own').toBe(1)
  })

  test('the field, the status and the links are right in the HTML, and after it', async () => {
    const parts = () => [
      document.querySelector('input').value,
      document.querySelector('kbd').textContent,
      document.querySelector('#more').getAttribute('href'),
    ]
    const html = await (await fetch(urlOf('/results?page=3&size=30'))).text()
    expect(html).toContain('href="/base/results?page=4&amp;size=30"')
    expect(html).toMatch(/<input name="size" value="30"/)
    await open('/results?page=x&size=30#header')
    expect(await run(parts)).toEqual(['30', 'page', '/base/results?page=2&size=30'])
    await run(() => document.querySelector('#more').click())
    await shows('/results?page=2&size=30', { page: 2 })
    await eventually(parts).toEqual(['30', '', '/base/results?page=3&size=30'])
  })

  test('a kept param is there for the middleware, every render and every fetch of the next page', async () => {
    await open('/list?q=a&page=4&lang=de')
    await run(() => ['q', 'page', 'lang'].forEach(window.app.keep))
    await go(app, '/results')
    await shows('/results?q=a&page=4&lang=de', { q: 'a' })
    await go(app, '/localized')
    await shows('/localized?q=a&page=4&lang=de', { q: 'a' })
    expect(await fetches()).toEqual(['results 4'])
    expect(await run(() => window.app.renders.filter(({ q }) => q !== 'a'))).toEqual([])
    expect(await run(() => window.app.arrivals.filter(arrival => !arrival.endsWith(' a')))).toEqual([])
    await run(() => history.go(-2))
    await shows('/list?q=a&page=4&lang=de', { q: 'a' })
  })

  test("a plugin's write outlasts Nuxt's start", async () => {
    await open('/list?early=old')
    await shows('/list?early=new', {})
  })

  test('a write does not scroll to the fragment, and a link does', async () => {
    await open('/results?page=3#header')
    await runTimers()
    await run(() => scrollTo(0, 900))
    await next(app)
    await shows('/results?page=4#header', { page: 4 })
    await runTimers()
    expect(await run(() => scrollY)).toBe(900)
    await go(app, '/results?page=5#header')
    await eventually(() => scrollY).toBeLessThan(100)
  })
}

function prerendered({ open, urlOf, eventually, shows, run, write, back }) {
  test('a prerendered page hydrates cleanly, and then shows and fetches what its query says', async () => {
    const url = '/static?page=3&q=a&tags=x&tab=7&people=Doe%2C%20Jo,Al'
    expect(textIn('output', await (await fetch(urlOf(url))).text())).toBe('rows of page 1||||')
    await open(url)
    await eventually(output).toBe('rows of page 3|a|x|a|7')
    await eventually(() => window.app.routerQuery.page).toBe('3')
    expect(await run(() => window.app.values.people)).toEqual(['Doe, Jo', 'Al'])
    expect(await run(() => [...new Set(window.app.renders.map(({ page }) => page))])).toEqual([1, 3])
    await write({ page: 4 })
    await eventually(output).toBe('rows of page 4|a|x|a|7')
    await back()
    await eventually(output).toBe('rows of page 3|a|x|a|7')
    expect(await run(() => window.app.values.people)).toEqual(['Doe, Jo', 'Al'])
    await write({ people: null, tags: null })
    await shows('/static?page=3&q=a&tab=7', { page: 3 })
  })

  test.each(['', 'page=3&'])('a write in the setup of a prerendered page lands beside "%s"', async query => {
    await open('/static?' + query.slice(0, -1))
    await shows(`/static?${query}tab=first`, { tab: 'first' })
  })
}

function middleware(app) {
  const { open, shows, run, urlOf, back } = app

  test('middleware reads the params of where the user is going', async () => {
    await open('/list?q=here')
    await go(app, '/other?q=there')
    await shows('/other?q=there', { q: 'there' })
    expect(await run(() => window.app.arrivals)).toEqual(['/list here', '/other there'])
  })

  test("middleware's write changes the destination, and adds no entry", async () => {
    await open('/list')
    await go(app, '/localized?page=2')
    await shows('/localized?page=2&lang=en', { page: 2 })
    await back()
    await shows('/list', { page: 1 })
  })

  test("middleware's write is a redirect on the server", async () => {
    const response = await fetch(urlOf('/localized?people=a%2Cb,c'), { redirect: 'manual' })
    expect([response.status, response.headers.get('location')]).toEqual([302, '/base/localized?people=a%2Cb,c&lang=en'])
  })

  test('middleware that never comes to rest is stopped with an error', async () => {
    await open('/list')
    const error = await run(() => window.app.go('/localized?lang=restless').catch(error => error.message))
    expect(error).toContain('changes the params of /localized each time')
    await shows('/list', {})
  })
}

function guest({ urlOf }) {
  const click = id => page => page.evaluate(id => document.getElementById(id).click(), id)
  const travel = distance => page => page.evaluate(distance => history.go(distance), distance)

  /** Each step, with the route that it leads to. */
  const steps = [
    [click('other'), /^other .*tags=/],
    [click('same'), /^list .*\?page=2$/],
    [click('replace'), /^list .*\?page=3$/],
    [click('fragment'), /^list .*\?page=3#end$/],
    [click('moved'), /^other .*\?from=moved$/],
    [travel(-1), /^list .*\?page=3#end$/],
    [travel(-2), /^other .*tags=/],
    [travel(1), /^list .*\?page=3$/],
    [click('anchor'), /^list .*\?page=3#end$/],
    [click('same'), /^list .*\?page=2$/],
    [click('locked'), /^list .*\?page=2$/],
    [click('other'), /^other .*tags=/],
  ]

  const observe = () => ({
    address: location.href,
    entries: history.length,
    state: history.state,
    screen: document.querySelector('output').textContent,
    scrollY,
    middlewareRuns: window.log,
  })

  test("the app's own navigations go as they do without the module", async () => {
    const url = urlOf('/guest/list?ids=1,2')
    const pages = [(await visit(url, { cookie: 'alone=yes' })).page, (await visit(url)).page]
    const inBoth = read => Promise.all(pages.map(page => page.evaluate(read)))
    expect(await inBoth(() => 'liveparams' in window.useNuxtApp().payload)).toEqual([false, true])
    for (const [step, route] of steps) {
      await Promise.all(pages.map(step))
      await vi.waitFor(
        async () => {
          const [alone, withModule] = await inBoth(observe)
          expect(alone.screen).toMatch(route)
          expect(withModule).toEqual(alone)
        },
        { timeout: 15_000 },
      )
      // Nuxt scrolls a frame or two after a page is shown, and saves that position at the next step.
      await inBoth(() => new Promise(resolve => setTimeout(resolve, 200)))
    }
  })
}

/** Opens a page, and waits until Nuxt has hydrated it. Whatever the page logs or throws fails the test. */
async function visit(url, { cookie = '' } = {}) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const [name, value] = cookie.split('=')
  if (name) await browser.setCookie({ name, value, domain: '127.0.0.1' })
  const complaints = []
  page.on('pageerror', error => complaints.push(String(error)))
  page.on('console', message => {
    const aboutIcon = message.location().url?.endsWith('/favicon.ico')
    if (/warn|error/.test(message.type()) && !aboutIcon) complaints.push(message.text())
  })
  onTestFinished(() => expect(complaints).toEqual([]))
  await page.goto(url, { timeout: 0 })
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false, { timeout: 0 })
  const state = selector => () =>
    page.$$eval(selector, elements => [location.search, ...elements.map(element => element.textContent)])
  return { page, shows: (selector, ...expected) => expect.poll(state(selector)).toEqual(expected) }
}

describe('the app in docs/nuxt.md', { timeout: 300_000 }, () => {
  test('has correct types, auto-imports included', async () => {
    await expect(apps.command('nuxt-app-of-docs', 'typecheck')).resolves.not.toContain('error')
  })

  test('starts clean under nuxt dev, and works with a keyboard, a link and Back', async () => {
    const server = await apps.development('nuxt-app-of-docs', '/')
    onTestFinished(server.close)
    const { page, shows } = await visit(server.origin + '/?page=2')
    await shows('main p', '?page=2', 'blue boots', 'blue hat')
    await page.type('input', 'boots')
    await shows('main p', '?q=boots', 'red boots', 'blue boots')
    await page.click('a')
    await shows('main p', '?q=boots&page=2', 'green boots')
    await page.click('input', { count: 3 })
    await page.keyboard.type('hat')
    await shows('main p', '?q=hat', 'red hat', 'blue hat')
    await page.goBack()
    await shows('main p', '?q=boots&page=2', 'green boots')

    await page.evaluate(() => void window.useNuxtApp().$router.push('/?page=3'))
    await shows('main p', '?page=3', 'green boots')
    const requests = []
    page.on('request', request => requests.push(...(request.url().match(/(?<=\/api\/products\?).*/) ?? [])))
    await page.type('input', 'h')
    await shows('main p', '?q=h', 'red hat', 'blue hat')
    await page.goBack()
    await shows('main p', '?page=3', 'green boots')
    expect(requests, 'one request for each change').toEqual(['q=h&page=1', 'q&page=3'])

    await page.evaluate(() => void window.useNuxtApp().$router.push('/prices?view=table'))
    await shows('output', '?view=table&currency=EUR', 'table EUR')
    await page.click('button')
    await shows('output', '?currency=EUR', 'grid EUR')
    expect(await page.evaluate(() => window.useNuxtApp().$router.currentRoute.value.query)).toEqual({ currency: 'EUR' })

    expect(await page.evaluate(() => performance.getEntriesByType('navigation')[0].type), 'no reload').toBe('navigate')
    expect(server.log()).not.toMatch(/warn|error|new dependencies/i)
  })
})

test('an app with no pages, and so no vue-router, works too', { timeout: 300_000 }, async () => {
  const server = await apps.production('nuxt-app-without-pages', '/')
  onTestFinished(server.close)
  const { page, shows } = await visit(server.origin + '/?page=2')
  await shows('output', '?page=2', '2|2')
  await page.click('button')
  await shows('output', '?page=3', '3|3')
  await page.click('a')
  await shows('output', '?page=9', '9|9')
  await page.goBack()
  await shows('output', '?page=3', '3|3')
})
