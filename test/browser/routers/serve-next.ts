import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'vite'
import { vi } from 'vitest'
import { freePort } from '../support/serve.ts'

const here = fileURLToPath(new URL('.', import.meta.url))
const root = join(here, '../../..')
const next = join(root, 'node_modules/next/dist/bin/next')

const env = {
  ...process.env,
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
  // Else Next.js may ask a registry for its compiler, to patch the lock file.
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  PROJECT_ROOT: root,
} as const

/** Builds the package, installs it beside a copy of the app, and builds the app. */
async function buildIn(folder: string) {
  const installed = join(folder, 'node_modules/liveparams')
  for (const name of ['next-app', 'apps']) await cp(join(here, name), join(folder, name), { recursive: true })
  await writeFile(join(folder, 'package.json'), '{ "private": true }')
  // Else the project's tsconfig.json is found, whose paths lead `liveparams` to the source.
  await writeFile(join(folder, 'tsconfig.json'), '{}')
  await build({ root, logLevel: 'error', build: { outDir: join(installed, 'dist') } })
  await cp(join(root, 'package.json'), join(installed, 'package.json'))
  await promisify(execFile)(process.execPath, [next, 'build'], { cwd: join(folder, 'next-app'), env })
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
  // Inside the project, so that the app finds Next.js and React.
  const folder = join(root, `.tmp/next-${process.pid}`)
  let built: Promise<void> | undefined
  return {
    serve: (backend: string) => (built ??= buildIn(folder)).then(() => start(folder, backend)),
    remove: () => rm(folder, { recursive: true, force: true }),
  }
}
