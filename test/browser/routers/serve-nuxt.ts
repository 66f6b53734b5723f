import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { vi } from 'vitest'
import { host, run, shellEnv } from '../../hosts/host.ts'
import { freePort } from '../support/serve.ts'

const here = fileURLToPath(new URL('.', import.meta.url))
const nuxtHost = host('nuxt-4')
const nuxt = nuxtHost.bin('nuxt')

/** Starts a server on loopback, and waits until it answers that path. */
async function start(cwd: string, args: string[], path: string, backend: string) {
  const port = String(await freePort())
  const origin = `http://127.0.0.1:${port}`
  const env = { ...shellEnv, HOST: '127.0.0.1', PORT: port, NUXT_PUBLIC_BACKEND: backend, NUXT_TELEMETRY_DISABLED: '1' }
  const server = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
  let log = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', text => (log += text))
  const exited = once(server, 'exit')
  const close = () => (server.kill('SIGKILL'), exited)

  async function answers() {
    const { status } = await fetch(origin + path)
    if (status !== 200) throw new Error(`status ${status}\n${log}`)
  }
  await vi
    .waitFor(answers, { timeout: 200_000, interval: 500 })
    .catch(error => close().then(() => Promise.reject(error)))
  return { origin, close, log: () => log }
}

const docs = (page: string) => readFile(join(here, '../../../docs', page), 'utf8')

/** Writes each example in docs/nuxt.md to the file that its first line names, and adds the components in docs/vue.md. */
async function writeAppOfDocs(folder: string) {
  const named = [...(await docs('nuxt.md')).matchAll(/^```\w+\n(?:\/\/|<!--) (\S+).*?\n(.*?)^```/gms)]
  const components = [...(await docs('vue.md')).matchAll(/^```vue\n(.*?)^```/gms)]
  const files = [
    ...named.map(([, file, text]) => [file, text]),
    ...components.map(([, text], index) => [`app/components/Example${index}.vue`, text]),
  ]
  for (const [file, text] of files) {
    await mkdir(dirname(join(folder, file)), { recursive: true })
    await writeFile(join(folder, file), text)
  }
}

async function stage() {
  const folders = ['nuxt-app', 'nuxt-app-of-docs', 'nuxt-app-without-pages', 'apps'].map(name => join(here, name))
  const project = await nuxtHost.stage(folders, { types: true })
  await writeAppOfDocs(join(project.folder, 'nuxt-app-of-docs'))
  return project
}

/** The Nuxt apps, beside liveparams as it is published. */
export function nuxtApps() {
  let staged: ReturnType<typeof stage> | undefined
  async function folderOf(app: string) {
    staged ??= stage()
    return join((await staged).folder, app)
  }
  const command = async (app: string, name: string) => run(await folderOf(app), process.execPath, nuxt, name)

  return {
    command,
    async production(app: string, path: string, backend = '') {
      await command(app, 'build')
      return start(await folderOf(app), ['.output/server/index.mjs'], path, backend)
    },
    development: async (app: string, path: string, backend = '') =>
      start(await folderOf(app), [nuxt, 'dev', '--no-fork'], path, backend),
    remove: () => staged?.then(project => project.remove()),
  }
}
