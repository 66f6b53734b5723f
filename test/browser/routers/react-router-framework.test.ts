import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { host, run } from '../../hosts/host.ts'
import { spawnServer } from '../support/spawn-server.ts'
import { describeRouter } from './suite.ts'

const framework = host('react-router-framework')
let project
afterAll(() => project?.remove())

async function serve(backend: string) {
  project = await framework.stage(['react-router-app', 'apps'].map(name => join(import.meta.dirname, name)))
  const cwd = join(project.folder, 'react-router-app')
  await run(cwd, framework.bin('react-router'), 'build')
  const env = { NODE_ENV: 'production', BACKEND: backend }
  return spawnServer([framework.bin('react-router-serve'), 'build/server/index.js'], { cwd, env, path: '/base/other' })
}

const variant = { prefix: '/base', serve, loaders: true, scrollsToFragment: true, brief: true }

describeRouter({ name: 'React Router 7 in framework mode', ...variant }, app => {
  test("the server's HTML has each request's values", async () => {
    const words = ['boots', 'hats', 'gloves']
    const pages = await Promise.all(words.map(async q => (await fetch(app.urlOf(`/list?q=${q}`))).text()))
    expect(pages.map(html => /<output>(\w*)</.exec(html)?.[1])).toEqual(words)
  })

  test('a loader on the server reads what was written', async () => {
    const values = { q: 'red boots', page: 2, tags: ['a,b', 'c'] }
    await app.open('/list')
    await app.write(values, { revalidate: true })
    await app.eventually(() => JSON.parse(document.getElementById('server').textContent)).toMatchObject(values)
  })
})
