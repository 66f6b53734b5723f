import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js'
import { Server } from '@modelcontextprotocol/sdk/server/index.js'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { createParams, integer, memorySource } from 'liveparams'
import { defineTool, registerTools } from 'liveparams/mcp'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'

const INFO = { name: 'shop', version: '1.0.0' }
const toolNamed = name => defineTool(createParams({ source: memorySource() })('q'), { name, description: 'Search' })

function signalRegistry() {
  const tools = new Map()
  function registerTool(tool, { signal }) {
    if (tools.has(tool.name)) throw new Error('The name is taken')
    tools.set(tool.name, tool)
    signal.addEventListener('abort', () => tools.delete(tool.name))
  }
  return { tools, registerTool }
}

afterEach(() => vi.unstubAllGlobals())

describe('registerTools', () => {
  it('prefers the registry of the document, and takes the tools back', () => {
    const [current, earlier] = [signalRegistry(), signalRegistry()]
    vi.stubGlobal('document', { modelContext: current })
    vi.stubGlobal('navigator', { modelContext: earlier })
    const undo = registerTools([toolNamed('a'), toolNamed('b')])
    expect([[...current.tools.keys()], earlier.tools.size]).toEqual([['a', 'b'], 0])
    undo()
    expect(current.tools.size).toBe(0)
  })

  it('follows the earlier draft on navigator, and unregisters once', () => {
    const modelContext = { registerTool: vi.fn(), unregisterTool: vi.fn() }
    vi.stubGlobal('navigator', { modelContext })
    const undo = registerTools([toolNamed('a')])
    undo()
    undo()
    expect(modelContext.registerTool).toHaveBeenCalledOnce()
    expect(modelContext.unregisterTool.mock.calls).toEqual([['a']])
  })

  it('does nothing on a server', () => {
    vi.stubGlobal('document', undefined)
    vi.stubGlobal('navigator', undefined)
    expect(registerTools([toolNamed('a')])).not.toThrow()
  })

  it('registers all or none', () => {
    const registry = signalRegistry()
    registerTools([toolNamed('b')], registry)
    expect(() => registerTools([toolNamed('a'), toolNamed('b')], registry)).toThrow('taken')
    expect(() => registerTools([toolNamed('c'), toolNamed('c')], registry)).toThrow('Two tools have the name c')
    expect([...registry.tools.keys()]).toEqual(['b'])
  })

  it('reports a late refusal, and leaves the name to its owner', async () => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    const registry = { registerTool: () => Promise.reject(new Error('The name is taken')), unregisterTool: vi.fn() }
    const undo = registerTools([toolNamed('a')], registry)
    await vi.waitFor(() => expect(reportError).toHaveBeenCalledOnce())
    expect(reportError.mock.calls[0][0].message).toMatch(/tool a was not registered.*taken/)
    undo()
    expect(registry.unregisterTool).not.toHaveBeenCalled()
  })

  it('reports nothing when the undo overtakes the registration', async () => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    let outcome
    const registerTool = (_, { signal }) =>
      (outcome = new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason))))
    registerTools([toolNamed('a')], { registerTool })()
    await expect(outcome).rejects.toThrow()
    expect(reportError).not.toHaveBeenCalled()
  })

  it("says that the SDK's servers are no registries", () => {
    for (const server of [new McpServer(INFO), new Server(INFO)]) {
      expect(() => registerTools([toolNamed('a')], server)).toThrow('is no registry')
    }
  })
})

describe("the MCP SDK's client", () => {
  async function connect(tools) {
    const server = new Server(INFO, { capabilities: { tools: {} } })
    server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: [...tools.values()] }))
    server.setRequestHandler(CallToolRequestSchema, ({ params }, extra) =>
      tools.get(params.name).execute(params.arguments, extra),
    )
    const client = new Client(INFO)
    const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair()
    await Promise.all([server.connect(serverEnd), client.connect(clientEnd)])
    onTestFinished(() => client.close())
    return client
  }

  it('lists and calls the tools, and the store changes', async () => {
    const source = memorySource('/shop')
    const handle = createParams({ source })({ page: integer({ default: 1, minimum: 1 }) })
    const heard = vi.fn()
    handle.onChange(heard)
    const tool = defineTool(handle, { name: 'paging', description: 'Pages', authorize: ({ next }) => next.page < 9 })
    const registry = signalRegistry()
    const undo = registerTools([tool], registry)
    const client = await connect(registry.tools)
    const call = page => client.callTool({ name: 'paging', arguments: { page } })

    expect((await client.listTools()).tools).toMatchObject([{ name: 'paging', inputSchema: tool.inputSchema }])
    expect((await call(2)).structuredContent).toEqual({ values: { page: 2 }, url: '/shop?page=2' })
    expect([(await call(0)).isError, (await call(9)).isError]).toEqual([true, true])
    expect([source.url, heard.mock.calls]).toEqual(['/shop?page=2', [[{ page: 2 }, { page: 1 }]]])
    undo()
    expect((await client.listTools()).tools).toEqual([])
  })
})
