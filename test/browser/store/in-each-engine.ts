import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest'
import { engines } from '../support/engines.ts'
import { bundle, serveScripts } from '../support/serve.ts'

/** Runs a suite in each engine. Each test has a new tab, whose globals are those of page.ts. */
export function inEachEngine(suite) {
  describe.each(engines)('in $name', ({ name, launch }) => {
    let engine, server, tab, isDriven
    beforeAll(async () => {
      const script = await bundle(new URL('page.ts', import.meta.url))
      server = await serveScripts([script, script])
      engine = await launch()
    })
    beforeEach(async () => {
      tab = await engine.newTab()
      isDriven = true
    })
    afterEach(async () => {
      try {
        expect(isDriven ? await tab.evaluate(() => errors) : []).toEqual([])
      } finally {
        await tab.close()
      }
    })
    afterAll(() => Promise.all([engine.close(), server.close()]))

    suite({
      engine: name,
      origin: () => server.origin,
      /** Asks no more of a page that goes on by itself. It must then report its own `errors`. */
      letGo: () => (isDriven = false),
      person: () => tab.person,
      goto: url => tab.goto(url),
      open: path => tab.goto(server.origin + path),
      reload: () => tab.reload(),
      run: (...args) => tab.evaluate(...args),
    })
  })
}
