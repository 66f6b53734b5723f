import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { projectWithTarball, type Project } from './consumer.ts'

describe('a Node that cannot require ES modules', () => {
  let project: Project
  beforeAll(async () => {
    project = await projectWithTarball()
    project.link('vue')
  })
  afterAll(() => project.remove())

  function evaluate(code: string) {
    project.write({ 'main.cjs': code })
    return project.run('node', '--no-experimental-require-module', 'main.cjs')
  }

  it.each(['require', 'await import'])('has one default store for the entries that it loads by %s', async load => {
    const page = await evaluate(`(async () => {
      const { integer, memorySource, params } = ${load}('liveparams')
      const { useParam } = ${load}('liveparams/vue')
      params.configure({ source: memorySource('/?page=4') })
      console.log(useParam('page', integer()).value)
    })()`)
    expect(page).toBe('4')
  })

  it('hands Nuxt the ES modules, though it requires the Nuxt module', async () => {
    const plugin = await evaluate(`
      const app = { plugins: [], middleware: [] }
      const hook = (name, callback) => name === 'app:resolve' && callback(app)
      const nuxt = { options: { build: { transpile: [] } }, hook }
      require('liveparams/nuxt').default({}, nuxt).then(() => console.log(app.plugins[0].src))`)
    expect(plugin).toBe(
      realpathSync(join(project.folder, 'node_modules/liveparams/dist/bindings/routers/nuxt/plugin.js')),
    )
  })
})
