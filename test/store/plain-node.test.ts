// @vitest-environment node
import { expect, it } from 'vitest'
import { runInNode } from '../support/child-process.ts'

it('lets a process end that watches the default store', async () => {
  const result = await runInNode(`
    import { integer, params } from 'liveparams'
    params('page', integer({ default: 1 })).watch(page => console.log(page))
    setTimeout(() => console.log('went on'))`)
  expect(result).toEqual({ code: 0, signal: null, output: '1\nwent on', errors: '' })
})
