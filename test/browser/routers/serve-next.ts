import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { vi } from 'vitest'
import { host } from '../../hosts/host.ts'
import { freePort } from '../support/serve.ts'

const here = fileURLToPath(new URL('.', import.meta.url))
const nextHost = host('next-16')
const next = nextHost.bin('next')

const env = {
  ...process.env,
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
  // Else Next.js may ask a registry for its compiler, to patch the lock file.
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  PROJECT_ROOT: nextHost.folder,
} as const

async function build() {
  const project = await nextHost.stage([join(here, 'next-app'), join(here, 'apps')])
  await promisify(execFile)(process.execPath, [next, 'build'], { cwd: join(project.folder, 'next-app'), env })
  return project
}

async function start(folder: string, backend: string) {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  const server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', String(port)], {
    cwd: join(folder, 'next-app'),
    env: { ...env, BACKEND: backend },
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const exited = once(server, 'exit')
  const close = () => (server.kill('SIGKILL'), exited)
  await vi
    .waitFor(() => fetch(`${origin}/base/bare/other`), { timeout: 60_000, interval: 200 })
    .catch(error => close().then(() => Promise.reject(error)))
  return { origin, close }
}

/** The Next.js app, built on first use. */
export function nextApp() {
  let built: ReturnType<typeof build> | undefined
  return {
    serve: (backend: string) => (built ??= build()).then(({ folder }) => start(folder, backend)),
    remove: () => built?.then(project => project.remove()),
  }
}
