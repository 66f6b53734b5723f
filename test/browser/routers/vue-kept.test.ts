import { describe, expect, test } from 'vitest'
import { singlePageApp, useApp } from './harness.ts'

describe('Vue with KeepAlive and Pinia', () => {
  const { open, run, back, eventually, address } = useApp({ prefix: '', serve: singlePageApp('vue-kept.js', {}) })
  const go = url => run(url => window.app.go(url), url)

  /** The text is the page's own `q`, and then the store's. */
  async function shows(url, text) {
    await expect.poll(address).toBe(url)
    await eventually(() => document.querySelector('output').textContent).toBe(text)
  }

  test('a store reads and writes after the page that first used it is put away, and follows Back', async () => {
    await open('/list?q=a')
    await go('/other?q=b')
    await shows('/other?q=b', 'b|b')
    await run(() => (window.app.shared.q = 'c'))
    await shows('/other?q=c', 'c|c')
    await back()
    await shows('/other?q=b', 'b|b')
    await back()
    await shows('/list?q=a', 'a|a')
  })

  test("neither page's watcher hears of the other's values, by a link, Back or Forward", async () => {
    await open('/list?q=a')
    await go('/other?q=b')
    await shows('/other?q=b', 'b|b')
    await back()
    await shows('/list?q=a', 'a|a')
    await run(() => history.forward())
    await shows('/other?q=b', 'b|b')
    await go('/list?q=new')
    await shows('/list?q=new', 'new|new')
    expect(await run(() => window.app.renders)).toEqual(['list new'])
  })

  test('Back brings back a param that was deleted from a group', async () => {
    await open('/list?q=a')
    await run(() => delete window.app.group.q)
    await shows('/list', '|')
    await back()
    await shows('/list?q=a', 'a|a')
  })
})
