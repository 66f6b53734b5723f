import { expect, test } from 'vitest'
import type { useApp } from './harness.ts'

/** Checks the marks of a real router: with its adapter taken away, a write warns with this advice. */
export function testWarning({ open, run }: ReturnType<typeof useApp>, advice: string) {
  test('a write that goes around the router says what to add', async () => {
    await open('/list')
    const warnings = await run(async () => {
      const warnings = []
      console.warn = message => warnings.push(message)
      delete history[Symbol.for('liveparams.noRouterWarning')]
      window.app.store.configure({ source: undefined })
      await window.app.filters.setValue({ q: 'a' })
      return warnings
    })
    expect(warnings).toEqual([expect.stringContaining(advice)])
  })
}
