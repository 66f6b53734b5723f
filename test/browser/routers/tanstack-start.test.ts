import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { host, run } from '../../hosts/host.ts'
import { spawnServer } from '../support/spawn-server.ts'
import { describeRouter } from './suite.ts'

const start = host('tanstack-start')
let project
afterAll(() => project?.remove())

async function serve(backend: string) {
  project = await start.stage(['start-app', 'apps'].map(name => join(import.meta.dirname, name)))
  const cwd = join(project.folder, 'start-app')
  await run(cwd, 'env', `BACKEND=${backend}`, start.bin('vite'), 'build')
  return spawnServer(['serve.js'], { cwd, env: { NODE_ENV: 'production' }, path: '/other' })
}

describeRouter({ name: 'TanStack Start', prefix: '', serve, loaders: true, guards: true, brief: true }, app => {
  const htmlOf = async (path: string) => (await fetch(app.urlOf(path))).text()
  const outputOf = (html: string) => /<output>(\w*)</.exec(html)?.[1]

  test('each of 30 requests at once gets HTML with its own values', async () => {
    const words = Array.from({ length: 30 }, (_, index) => `word${index}`)
    app.backend().hold('list')
    const pages = Promise.all(words.map(q => htmlOf(`/list?q=${q}`)))
    await expect.poll(() => app.backend().calls('list')).toBe(30)
    app.backend().release()
    expect((await pages).map(outputOf)).toEqual(words)
  })

  test("a page hydrates with the link's values, a repeated key included", async () => {
    await app.open('/list?q=boots&tags=a&tags=b')
    await app.shows('/list?q=boots&tags=a&tags=b', { q: 'boots', tags: ['a', 'b'] })
    expect(await app.run(() => window.app.renders[0])).toMatchObject({ q: 'boots', tags: ['a', 'b'] })
  })

  test("a prerendered page hydrates with its defaults, and then takes the link's values", async () => {
    expect(outputOf(await htmlOf('/fixed?q=boots'))).toBe('')
    await app.open('/fixed?q=boots')
    await app.shows('/fixed?q=boots', { q: 'boots' })
  })
})
