import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll } from 'vitest'

/** Gives `save(file, code)`, which writes a module that lasts until the tests end, and returns its path. */
export function temporaryModules() {
  // Inside the project, so that the examples find its dependencies.
  mkdirSync('.tmp', { recursive: true })
  const folder = mkdtempSync(resolve('.tmp/examples-'))
  afterAll(() => rmSync(folder, { recursive: true }))

  return function save(file: string, code: string) {
    writeFileSync(join(folder, file), code + '\nexport {}\n')
    return join(folder, file)
  }
}
