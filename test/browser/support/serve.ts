import { build, type BuildOptions } from 'esbuild'
import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'

/** Bundles a file for the browser, in development mode. `liveparams` is the source, by the paths in tsconfig.json. */
export async function bundle(entry: URL, options: BuildOptions = {}) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    tsconfig: fileURLToPath(new URL('../../../tsconfig.json', import.meta.url)),
    bundle: true,
    format: 'iife',
    logLevel: 'error',
    ...options,
    write: false,
  })
  return outputFiles[0].text
}

export async function listen(listener?: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  const close = () => new Promise(resolve => server.close(resolve).closeAllConnections())
  return { port, origin: `http://127.0.0.1:${port}`, close }
}

export async function freePort() {
  const { port, close } = await listen()
  await close()
  return port
}

/** Answers every path with one page that runs these scripts, as the server of a single-page app does. */
export function serveScripts(
  scripts: string[],
  body: (url: string) => string | Promise<string> = () => '<div id="app"></div>',
) {
  return listen(async (request, response) => {
    const script = scripts[Number(/^\/script-(\d+)\.js$/.exec(request.url!)?.[1])]
    response.setHeader('content-type', `text/${script ? 'javascript' : 'html'}; charset=utf-8`)
    if (script) return void response.end(script)
    const tags = scripts.map((_, index) => `<script src="/script-${index}.js"></script>`).join('')
    response.end(`<!doctype html><title>Test</title><link rel="icon" href="data:,">${await body(request.url!)}${tags}`)
  })
}
