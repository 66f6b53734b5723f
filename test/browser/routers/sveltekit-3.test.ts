// SvelteKit 3 on its development server, where a deprecated call warns and a removed one throws.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { host } from '../../hosts/host.ts'
import { spawnServer } from '../support/spawn-server.ts'
import { useApp } from './harness.ts'
import { stageProject } from './sveltekit-project.ts'

/** All that SvelteKit 3 misses in Node 20. */
const WITH_RESOLVERS = `data:text/javascript,Promise.withResolvers ??= () => {
  const parts = {}
  ;parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }))
  ;return parts
}`

const kit = host('sveltekit-3')
let project

beforeAll(async () => {
  project = await stageProject(kit, '$app/tsconfig')
})
afterAll(() => project?.remove())

const app = useApp({
  prefix: '',
  serve: () =>
    spawnServer(['--import', WITH_RESOLVERS, kit.bin('vite'), 'dev'], { cwd: project.folder, env: {}, path: '/lab' }),
})

test('a word reaches load and page.url, keeps the focus and the scroll position, and takes one Back', async () => {
  const text = () => document.querySelector('p').textContent
  const place = () => [scrollY, document.activeElement.tagName]
  expect(await (await fetch(app.urlOf('/lab?q=h'))).text()).toContain('h|h|h|h')
  await app.open('/lab?q=h')
  await app.page().click('input')
  await app.page().keyboard.press('End')
  const [top] = await app.run(place)
  await app.page().keyboard.type('ats', { delay: 30 })
  await app.eventually(text).toBe('hats|hats|hats|hats')
  expect(top).toBeGreaterThan(0)
  expect(await app.run(place)).toEqual([top, 'INPUT'])
  await app.back()
  await app.eventually(text).toBe('h|h|h|h')
  await app.page().click('#other')
  await app.eventually(text).toBe('other theirs')
})
