import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { run } from '../hosts/host.ts'

export const bin = (name: string) => resolve('node_modules/.bin', name)

/** An empty project outside the checkout. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'liveparams-'))
  const write = (files: Record<string, string>) =>
    Object.entries(files).forEach(([name, text]) => writeFileSync(join(folder, name), text))
  write({ 'package.json': JSON.stringify({ private: true, type: 'module' }) })

  return {
    folder,
    write,
    run: (command: string, ...args: string[]) => run(folder, command, ...args),
    /** Offline: a git install takes its build tools from the cache that installing this checkout filled. */
    install: (spec: string) => run(folder, 'npm', 'install', '--offline', '--no-audit', spec),
    /** Stands in for installing a framework, with the version in this checkout. */
    link(name: string) {
      const target = join(folder, 'node_modules', name)
      mkdirSync(dirname(target), { recursive: true })
      symlinkSync(resolve('node_modules', name), target)
    },
    typecheck: (file: string, resolution = 'bundler') =>
      run(
        folder,
        bin('tsc'),
        ...[
          '--strict',
          '--declaration',
          '--emitDeclarationOnly',
          '--outDir',
          'types',
          '--target',
          'es2022',
          '--moduleResolution',
          resolution,
        ],
        ...['--module', resolution === 'bundler' ? 'esnext' : resolution, file],
      ),
    remove: () => rmSync(folder, { recursive: true }),
  }
}
