import { build } from 'esbuild'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'

const TIME_CAP = 20_000
const HEAP_CAP_MB = 256

/**
 * Runs a module in plain Node, with no DOM, and waits for it to exit by itself. One that spins, leaves a timer running
 * or fills its heap is killed, and so has a `signal` and no `code`.
 */
export async function runInNode(contents: string, mode = 'production') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    tsconfig: 'tsconfig.json',
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    alias: { 'next/navigation.js': './test/support/next-navigation.ts' },
    logLevel: 'error',
    write: false,
  })
  const child = spawn(process.execPath, [`--max-old-space-size=${HEAP_CAP_MB}`, '--input-type=module'], {
    env: { NODE_ENV: mode },
    timeout: TIME_CAP,
    killSignal: 'SIGKILL',
  })
  child.stdin.end(outputFiles[0].text)
  const [output, errors, [code, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { code, signal, output: output.trim(), errors: errors.trim() }
}
