import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { inject } from 'vitest'
import { host, run } from '../hosts/host.ts'

export const bin = (name: string) => resolve('node_modules/.bin', name)

/** An empty project, by default outside the checkout. */
export function createProject(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  const folder = mkdtempSync(join(parent, 'liveparams-'))
  function write(files: Record<string, string>) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), text)
    }
  }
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

export type Project = ReturnType<typeof createProject>

/** A project with the tarball unpacked in it. Inside a host, it finds that host's packages, and then the root's. */
export async function projectWithTarball(hostName?: string) {
  if (hostName) await host(hostName).install()
  const project = createProject(hostName && join(host(hostName).folder, '.tmp'))
  // Else the root's tsconfig.json is found, whose paths lead `liveparams` to the source.
  project.write({ 'tsconfig.json': '{}' })
  mkdirSync(join(project.folder, 'node_modules/liveparams'), { recursive: true })
  await project.run('tar', '-xzf', inject('tarball'), '-C', 'node_modules/liveparams', '--strip-components=1')
  return project
}
