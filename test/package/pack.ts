import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from '../hosts/host.ts'

/** Packs once for the whole suite. That builds dist too. */
export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'liveparams-pack-'))
  await run('.', 'npm', 'pack', '--pack-destination', folder)
  provide('tarball', join(folder, readdirSync(folder)[0]))
  return () => rmSync(folder, { recursive: true })
}
