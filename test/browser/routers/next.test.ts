import { afterAll, expect, test } from 'vitest'
import { nextApp } from './serve-next.ts'
import { describeRouter } from './suite.ts'

const { serve, remove } = nextApp()
afterAll(remove)

const onServer = () => JSON.parse(document.getElementById('server')!.textContent)

describeRouter({ name: 'Next.js with no provider', prefix: '/base/bare', serve, loaders: true, lateFirstValue: true })

describeRouter({ name: 'Next.js with NextParams', prefix: '/base/provided', serve, loaders: true }, app => {
  test('server components read the same schema', async () => {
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

  test('the values follow when a server component redirects a write', async () => {
    await app.open('/list')
    await app.write({ tab: 'private' }, { revalidate: true })
    await app.shows('/other?page=9', { tab: 'all', page: 9 })
  })
})
