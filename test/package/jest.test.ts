import { expect, it, onTestFinished } from 'vitest'
import { entryPoints } from '../../entry-points.ts'
import { host } from '../hosts/host.ts'
import { projectWithTarball } from './consumer.ts'

const names = entryPoints.map(({ name }) => name)

const FRAMEWORKS = [
  // These ship ES modules alone, which their own Jest presets transform.
  ...['@angular/common', '@angular/core', '@angular/router', 'svelte', 'svelte/reactivity', 'svelte/store'],
  // These are not installed in this host, and `$app` exists only in SvelteKit's own build.
  ...['next/navigation.js', '@sveltejs/kit', '$app/navigation', '$app/state'],
]

const TESTS = `
for (const name of ${JSON.stringify(FRAMEWORKS)}) {
  jest.doMock(name, () => ({ InjectionToken: class {} }), { virtual: true })
}

test.each(${JSON.stringify(names)})('requires %s', name => {
  const exported = Object.values(require(name))
  expect(exported.length).toBeGreaterThan(0)
  expect(exported).not.toContain(undefined)
})

test('the entries share the default store', () => {
  const { integer, memorySource, params } = require('liveparams')
  params.configure({ source: memorySource('/?page=4') })
  expect(require('liveparams/rxjs').params('page', integer()).getValue()).toBe(4)
})`

it('Jest with no configuration can require every entry', async () => {
  const project = await projectWithTarball('toolchains')
  onTestFinished(project.remove)
  project.write({ 'package.json': '{}', 'entries.test.js': TESTS })
  const results = JSON.parse(await project.run(host('toolchains').bin('jest'), '--json'))
  expect(results).toMatchObject({ success: true, numPassedTests: names.length + 1 })
})
