import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { cp, mkdir, mkdtemp, readlink, rm, symlink, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const root = fileURLToPath(new URL('../..', import.meta.url))

// What `npm run` and Vitest pass down would lead npm back to the root, or make a build a test build.
const isInherited = (name: string) =>
  /^(npm_(config_local_prefix|package_|lifecycle_)|NODE_ENV$|NODE_PATH$|VITEST)/.test(name)

/** The environment of a user's shell. */
export const shellEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name)))

/** Runs a command to its end, and gives what it printed. So does its error, if it fails. */
export async function run(cwd: string, command: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: shellEnv, maxBuffer: 1e8 })).stdout.trim()
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** Runs a task while no other test file runs one on the same path. */
async function alone<T>(path: string, task: () => Promise<T>) {
  const lock = `${path}.lock`
  const isHeld = () =>
    symlink(String(process.pid), lock).then(
      () => false,
      () => true,
    )
  await mkdir(dirname(lock), { recursive: true })
  while (await isHeld()) {
    try {
      process.kill(Number(await readlink(lock)), 0)
      await sleep(200)
    } catch (error) {
      // Its holder was stopped.
      if (error.code === 'ESRCH') await rm(lock, { force: true })
    }
  }
  return task().finally(() => rm(lock, { force: true }))
}

/** Builds into a folder. Where `SHARED_BUILD` names a place for it, a run of the tests builds only once. */
async function copyOfBuild(name: string, dist: string, command: string, ...args: string[]) {
  const build = (outDir: string) => run(root, join(root, 'node_modules/.bin', command), ...args, '--outDir', outDir)
  if (!process.env.SHARED_BUILD) return build(dist)
  const shared = join(process.env.SHARED_BUILD, name)
  await alone(shared, async () => existsSync(shared) || build(shared))
  await cp(shared, dist, { recursive: true })
}

/** Builds liveparams into a project's node_modules, laid out as it is published. */
async function installBuild(project: string, types: boolean) {
  const installed = join(project, 'node_modules/liveparams')
  const dist = join(installed, 'dist')
  await copyOfBuild('modules', dist, 'vite', 'build', '--logLevel', 'error')
  if (types) await copyOfBuild('types', dist, 'tsc', '-p', 'tsconfig.build.json')
  await cp(join(root, 'package.json'), join(installed, 'package.json'))
}

/** The package in test/hosts/<name>, which holds what is too heavy for the root install. */
export function host(name: string) {
  const folder = join(root, 'test/hosts', name)
  const manifest = join(folder, 'package.json')

  /** Runs `npm ci`, unless this lock file is installed already. */
  const install = () => alone(join(folder, '.tmp/install'), installIfStale)

  async function installIfStale() {
    const lock = readFileSync(join(folder, 'package-lock.json'), 'utf8')
    const installedLock = join(folder, 'node_modules/.installed-lock')
    if (existsSync(installedLock) && readFileSync(installedLock, 'utf8') === lock) return
    await run(folder, 'npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund', '--no-update-notifier')
    await writeFile(installedLock, lock)
  }

  return {
    folder,
    install,
    bin: (command: string) => join(folder, 'node_modules/.bin', command),
    resolve: (module: string) => createRequire(manifest).resolve(module),

    /** Options for esbuild, by which an app and our source both get the host's packages. */
    async bundling() {
      await install()
      const names = Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).dependencies)
      // esbuild resolves an alias from its working directory.
      return { absWorkingDir: folder, alias: Object.fromEntries(names.map(name => [name, name])) }
    },

    /** Makes a project inside the host, with copies of these folders and our build. `types` adds its `.d.ts` files. */
    async stage(folders: string[], { types = false } = {}) {
      await install()
      await mkdir(join(folder, '.tmp'), { recursive: true })
      const project = await mkdtemp(join(folder, '.tmp/project-'))
      for (const source of folders) await cp(source, join(project, basename(source)), { recursive: true })
      await writeFile(join(project, 'package.json'), '{ "private": true, "type": "module" }')
      // Else the root's tsconfig.json is found, whose paths lead `liveparams` to the source.
      await writeFile(join(project, 'tsconfig.json'), '{}')
      await installBuild(project, types)
      return { folder: project, remove: () => rm(project, { recursive: true, force: true }) }
    },
  }
}

export type Host = ReturnType<typeof host>
