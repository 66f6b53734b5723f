import { describe, expect, test } from 'vitest'
import { useApp } from './harness.ts'
import { onServer, plainCode, serverData } from './next-cases.ts'
import { nextApp } from './serve-next.ts'
import { describeRouter } from './suite.ts'

const serve = nextApp({ version: 16 })
const appRouter = { serve, loaders: true }
const pagesRouter = { serve, loaders: true, brief: true, scrollsToFragment: true }

describeRouter(
  { name: 'Next.js with no provider', prefix: '/base/bare', ...appRouter, lateFirstValue: true },
  plainCode,
)

describeRouter({ name: 'Next.js with NextParams', prefix: '/base/provided', ...appRouter }, app => {
  plainCode(app)
  serverData(app)
})

describeRouter(
  { name: 'the Pages Router with no provider', prefix: '/base/old/bare', ...pagesRouter, lateFirstValue: true },
  plainCode,
)

describeRouter({ name: 'the Pages Router with NextParams', prefix: '/base/old/provided', ...pagesRouter }, app => {
  plainCode(app)
  serverData(app)

  test('a static page gets its query after hydration, and may write as it mounts', async () => {
    await app.open('/fixed?page=4&tab=old')
    await app.shows('/fixed?page=4&tab=new', { page: 4, tab: 'new' })
    await app.eventually(() => window.app.routerQuery).toEqual({ page: '4', tab: 'new' })
  })

  test('values survive a visit to a page of the App Router', async () => {
    await app.open('/list')
    await app.write({ page: 2 }, { revalidate: true })
    await app.run(() => void window.next.router.push('/provided/other?page=3'))
    await expect.poll(() => app.run(() => window.next.appDir && window.app.values?.page).catch(() => {})).toBe(3)
    await app.back()
    await expect.poll(() => app.run(() => !window.next.appDir && window.app.values?.page).catch(() => {})).toBe(2)
    await app.write({ page: 4 }, { revalidate: true })
    await app.eventually(onServer).toMatchObject({ page: 4 })
  })
})

describe('an intercepted route', () => {
  const app = useApp({ serve, prefix: '/base/gallery' })

  test('leaves the list behind it its values, if the link carries the query', async () => {
    await app.open('/list?q=red')
    await app.follow('other')
    await app.eventually(() => !!document.querySelector('dialog')).toBe(true)
    expect(await app.address()).toBe('/photo?q=red')
    await app.back()
    await app.shows('/list?q=red', { q: 'red' })
    expect(await app.run(() => window.app.renders.filter(({ q }) => q !== 'red'))).toEqual([])
  })
})
