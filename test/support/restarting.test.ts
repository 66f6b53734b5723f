// @vitest-environment node
import { expect, it, vi } from 'vitest'
import { restarting } from '../browser/support/restarting.ts'

it('a browser that hangs fails one call, and is replaced for the next tab', async () => {
  const close = vi.fn(async () => {})
  const answers = [new Promise(() => {}), 'answer']
  async function launch() {
    const answer = answers.shift()
    return { newTab: async () => ({ evaluate: async () => answer, close: () => new Promise(() => {}) }), close }
  }
  const engine = await restarting(launch, 10)
  const hung = await engine.newTab()
  await expect(hung.evaluate()).rejects.toThrow('no answer')
  await hung.close()
  expect([close.mock.calls.length, await (await engine.newTab()).evaluate()]).toEqual([1, 'answer'])
})
