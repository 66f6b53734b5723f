import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { vi } from 'vitest'
import { shellEnv } from '../../hosts/host.ts'
import { freePort } from './serve.ts'

/** Runs a Node server that listens on `HOST` and `PORT`, and waits until it answers at `path`. */
export async function spawnServer(args: string[], { cwd, env, path }: { cwd: string; env: object; path: string }) {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...shellEnv, ...env, HOST: '127.0.0.1', PORT: String(port) },
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const exited = once(server, 'exit')
  function close() {
    server.kill('SIGKILL')
    return exited
  }
  try {
    await vi.waitFor(() => fetch(origin + path), { timeout: 60_000, interval: 200 })
  } catch (error) {
    await close()
    throw error
  }
  return { origin, close }
}
