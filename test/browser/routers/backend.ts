import { listen } from '../support/serve.ts'

/** What the apps' loaders, guards and server components call. It counts their requests, and can hold back answers. */
export async function startBackend() {
  const calls = new Map<string, number>()
  const holds = new Map<string, Promise<void>>()
  const releases: (() => void)[] = []
  const server = await listen(async (request, response) => {
    const name = request.url!.slice(1)
    calls.set(name, (calls.get(name) ?? 0) + 1)
    await holds.get(name)
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end()
  })
  function release() {
    holds.clear()
    releases.splice(0).forEach(resolve => resolve())
  }
  return {
    ...server,
    calls: (name: string) => calls.get(name) ?? 0,
    hold: (name: string) => void holds.set(name, new Promise(resolve => releases.push(resolve))),
    release,
    reset: () => (release(), calls.clear()),
  }
}
