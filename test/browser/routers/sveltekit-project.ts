import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Host } from '../../hosts/host.ts'

/** The blocks of the docs that name a file. */
async function filesOfDocs() {
  const page = await readFile('docs/svelte.md', 'utf8')
  return [...page.matchAll(/^```\w+ (\S+)\n(.*?)^```/gms)].map(([, name, text]) => [name, text])
}

const PROBE = `import { probe } from '../lib/probe.js'
  probe(provideParams)`

/** sveltekit-app with the examples of the docs in it, and our build installed. */
export async function stageProject(kit: Host, generatedConfig: string, options?: { types: boolean }) {
  const project = await kit.stage([fileURLToPath(new URL('sveltekit-app', import.meta.url))], options)
  const folder = join(project.folder, 'sveltekit-app')
  const tsconfig = { extends: generatedConfig, compilerOptions: { strict: true, allowJs: true, skipLibCheck: true } }
  for (const [name, text] of [...(await filesOfDocs()), ['tsconfig.json', JSON.stringify(tsconfig)]]) {
    await mkdir(dirname(join(folder, name)), { recursive: true })
    await writeFile(join(folder, name), text.replace('provideParams()', PROBE))
  }
  return { folder, remove: project.remove }
}
