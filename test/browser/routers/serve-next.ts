import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, vi } from 'vitest'
import { host, shellEnv } from '../../hosts/host.ts'
import { freePort } from '../support/serve.ts'

const here = fileURLToPath(new URL('.', import.meta.url))

interface Options {
  version: 15 | 16
  /** Runs `next dev` in place of a build. */
  dev?: boolean
  /** Turns on what a new app has: `cacheComponents`, and whatever else the app's config adds to it. */
  cacheComponents?: boolean
  /** The app's folder beside this file. */
  app?: string
  /** Whether the app is TypeScript, which the build then checks. */
  types?: boolean
  /** Changes the copy of the app before it is built. */
  prepare?(folder: string): Promise<unknown>
}

/** A Next.js app for the tests around it, built on first use. Gives the function that starts a server. */
export function nextApp({ version, dev, cacheComponents, app = 'next-app', types, prepare }: Options) {
  const nextHost = host(`next-${version}`)
  const next = nextHost.bin('next')
  const env = {
    ...shellEnv,
    NEXT_TELEMETRY_DISABLED: '1',
    // Else Next.js may ask a registry for its compiler, to patch the lock file.
    NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
    PROJECT_ROOT: nextHost.folder,
    CACHE_COMPONENTS: cacheComponents ? '1' : '',
  }
  let staged: ReturnType<typeof nextHost.stage> | undefined
  let built: Promise<string> | undefined
  afterAll(() => staged?.then(project => project.remove()))

  async function build() {
    staged = nextHost.stage([join(here, app), join(here, 'apps')], { types })
    const cwd = join((await staged).folder, app)
    await prepare?.(cwd)
    if (dev) return cwd
    await promisify(execFile)(process.execPath, [next, 'build', ...(version === 15 ? ['--no-lint'] : [])], {
      cwd,
      env,
    }).catch(error => {
      throw new Error(`${error.message}\n${error.stdout}`)
    })
    return cwd
  }

  return async function serve(backend = '') {
    const cwd = await (built ??= build())
    const port = await freePort()
    const origin = `http://127.0.0.1:${port}`
    const server = spawn(process.execPath, [next, dev ? 'dev' : 'start', '-H', '127.0.0.1', '-p', String(port)], {
      cwd,
      env: { ...env, BACKEND: backend, NODE_OPTIONS: `--require ${JSON.stringify(join(here, 'loopback-only.cjs'))}` },
      stdio: ['ignore', 'ignore', 'inherit'],
      // `next dev` has a child, which must end with it.
      detached: true,
    })
    const exited = once(server, 'exit')
    function close() {
      if (server.exitCode === null) process.kill(-server.pid!, 'SIGKILL')
      return exited
    }
    await vi
      .waitFor(() => fetch(`${origin}/_next/static/none`), { timeout: 60_000, interval: 200 })
      .catch(error => close().then(() => Promise.reject(error)))
    return { origin, folder: cwd, close }
  }
}
