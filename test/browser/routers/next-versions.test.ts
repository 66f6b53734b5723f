import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, test } from 'vitest'
import { useApp } from './harness.ts'
import { linksAndActions, onServer, plainCode, serverData } from './next-cases.ts'
import { nextApp } from './serve-next.ts'
import { describeRouter } from './suite.ts'

const oldest = nextApp({ version: 15 })

describeRouter({ name: 'Next.js 15', serve: oldest, prefix: '/base/provided', loaders: true, brief: true }, app => {
  plainCode(app)
  serverData(app)
  linksAndActions(app)
})

// The Pages Router is all but the same in both versions, so only what leans on its internals runs again.
describe('the Pages Router of Next.js 15', () => {
  const app = useApp({ serve: oldest, prefix: '/base/old/provided' })
  plainCode(app)
  serverData(app)
})

const without = (name: string) => (folder: string) => rm(join(folder, name), { recursive: true })

// Here StrictMode is on, and any warning of React's or of ours fails the test.
describe.each([
  ['the App Router alone', '/base/provided', nextApp({ version: 16, dev: true, prepare: without('pages') })],
  ['the Pages Router alone', '/base/old/provided', nextApp({ version: 16, dev: true, prepare: without('app') })],
])('next dev, with %s', (_, prefix, serve) => {
  const app = useApp({ serve, prefix })

  test("writes, the server's data, a link and Back work", async () => {
    // A page that is compiled while another is open may reload that one.
    for (const path of ['/list', '/other', '/cases']) await fetch(app.urlOf(path))
    await app.open('/list?tab=old')
    await app.shows('/list?tab=new', { tab: 'new' })
    await app.write({ page: 2 }, { revalidate: true })
    await app.eventually(onServer).toMatchObject({ page: 2 })
    await app.follow('other')
    await app.shows('/other?page=3', { page: 3 })
    await app.back()
    await app.shows('/list?tab=new&page=2', { page: 2 })
  })

  plainCode(app)
})
