import { fileURLToPath } from 'node:url'
import manifest from './package.json' with { type: 'json' }

const sourceOf = (built: string) =>
  fileURLToPath(new URL(built.replace('dist/', '').replace(/\.js$/, '.ts'), import.meta.url))

/** Each public import name with its source file. `exports` in package.json is the one list of them. */
export const entryPoints = Object.entries(manifest.exports).flatMap(([subpath, targets]) =>
  typeof targets === 'string' ? [] : { name: manifest.name + subpath.slice(1), file: sourceOf(targets.import) },
)

/** Lets the demo and the tests import the source by its public names. */
export const sourceAliases = entryPoints.map(({ name, file }) => ({ find: new RegExp(`^${name}$`), replacement: file }))
