import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js'
import { Server } from '@modelcontextprotocol/sdk/server/index.js'
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { createParams, integer, memorySource } from 'liveparams'
import { defineTool, registerTools } from 'liveparams/mcp'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { host } from '../hosts/host.ts'

const sdk2 = host('mcp-2')
await sdk2.install()
const client2 = await import(sdk2.resolve('@modelcontextprotocol/client'))
const server2 = await import(sdk2.resolve('@modelcontextprotocol/server'))

const INFO = { name: 'shop', version: '1.0.0' }

const SDKS = {
  1: {
    Client,
    Server,
    InMemoryTransport,
    requests: { list: ListToolsRequestSchema, call: CallToolRequestSchema },
    callTool: (client, params, options) => client.callTool(params, undefined, options),
    signalOf: context => context.signal,
  },
  2: {
    Client: client2.Client,
    Server: server2.Server,
    InMemoryTransport: server2.InMemoryTransport,
    requests: { list: 'tools/list', call: 'tools/call' },
    callTool: (client, params, options) => client.callTool(params, options),
    signalOf: context => context.mcpReq.signal,
  },
}

describe.each(Object.entries(SDKS))('the client of MCP SDK %s', (_, sdk) => {
  async function connect(hooks = {}) {
    const source = memorySource('/shop')
    const handle = createParams({ source })({ page: integer({ default: 1, minimum: 1 }) })
    const tool = defineTool(handle, { name: 'paging', description: 'Pages', ...hooks })
    const answer = vi.fn(({ params }, context) => tool.execute(params.arguments, context))
    const server = new sdk.Server(INFO, { capabilities: { tools: {} } })
    server.setRequestHandler(sdk.requests.list, () => ({ tools: [tool] }))
    server.setRequestHandler(sdk.requests.call, answer)

    const client = new sdk.Client(INFO)
    const [clientEnd, serverEnd] = sdk.InMemoryTransport.createLinkedPair()
    await Promise.all([server.connect(serverEnd), client.connect(clientEnd)])
    onTestFinished(() => client.close())
    const call = (page, options) => sdk.callTool(client, { name: 'paging', arguments: { page } }, options)
    return { source, tool, server, client, call, answer }
  }

  it('lists a tool and calls it', async () => {
    const { source, tool, client, call } = await connect()
    expect((await client.listTools()).tools).toMatchObject([{ name: 'paging', inputSchema: tool.inputSchema }])
    expect((await call(2)).structuredContent).toEqual({ values: { page: 2 }, url: '/shop?page=2' })
    expect((await call(0)).isError).toBe(true)
    expect(source.url).toBe('/shop?page=2')
  })

  it.each(['authorize', 'before'])('cancels a call while %s waits, and nothing changes', async waiting => {
    const controller = new AbortController()
    const later = vi.fn()
    const cancelAndAllow = ({ context }) =>
      new Promise(resolve => {
        sdk.signalOf(context).addEventListener('abort', () => resolve(true))
        controller.abort()
      })
    const { source, call, answer } = await connect({ before: later, after: later, [waiting]: cancelAndAllow })

    await expect(call(2, { signal: controller.signal })).rejects.toThrow()
    expect(await answer.mock.results[0].value).toMatchObject({ content: [{ text: 'The call was cancelled' }] })
    expect(source.url).toBe('/shop')
    expect(later).not.toHaveBeenCalled()
  })

  it('has a server that registerTools knows for no registry', async () => {
    const { tool, server } = await connect()
    expect(() => registerTools([tool], server)).toThrow('is no registry')
  })
})

it('the server that the docs show for SDK 2 answers its client', async () => {
  const [, code] = /### MCP SDK 2.*?```js\n(.*?)```/s.exec(readFileSync('docs/agents.md', 'utf8'))
  const file = join(sdk2.folder, '.tmp/example.mjs')
  mkdirSync(join(sdk2.folder, '.tmp'), { recursive: true })
  writeFileSync(file, code)
  const { serverFor } = await import(file)

  const source = memorySource('/shop')
  const server = serverFor([defineTool(createParams({ source })('q'), { name: 'search', description: 'Words' })])
  const client = new client2.Client(INFO)
  const [clientEnd, serverEnd] = server2.InMemoryTransport.createLinkedPair()
  await Promise.all([server.connect(serverEnd), client.connect(clientEnd)])
  onTestFinished(() => client.close())

  expect((await client.listTools()).tools).toMatchObject([{ name: 'search' }])
  await client.callTool({ name: 'search', arguments: { q: 'hat' } })
  expect(source.url).toBe('/shop?q=hat')
  await expect(client.callTool({ name: 'other' })).rejects.toThrow('Unknown tool other')
})
