import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Gives all the host apps of one run one build of liveparams. */
export default function shareBuild() {
  const folder = mkdtempSync(join(tmpdir(), 'liveparams-build-'))
  process.env.SHARED_BUILD = folder
  return () => rmSync(folder, { recursive: true })
}
