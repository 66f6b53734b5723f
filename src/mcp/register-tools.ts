import { report } from '../history/guarded.js'
import type { Tool } from './tool.js'

// All that liveparams knows of WebMCP, a draft that still moves: https://webmachinelearning.github.io/webmcp/

/** WebMCP's `document.modelContext`, or anything else that takes tools in the same way. */
export interface ToolRegistry {
  /** The tool is to be removed when the signal aborts. */
  registerTool(tool: Tool, options: { signal: AbortSignal }): unknown
  /** How earlier drafts removed a tool. It is called where it exists. */
  unregisterTool?(name: string): unknown
}

type Host = { modelContext?: ToolRegistry } | undefined

/** Earlier drafts had it on `navigator`. */
const pageRegistry = () => (globalThis.document as Host)?.modelContext ?? (globalThis.navigator as Host)?.modelContext

/** Returns the undo. */
function register(tool: Tool, registry: ToolRegistry): () => void {
  const controller = new AbortController()
  const { signal } = controller
  const outcome = registry.registerTool(tool, { signal })
  let refused = false
  Promise.resolve(outcome).catch((error: unknown) => {
    refused = true
    // An undo that comes before the registration has finished rejects it, as under React's StrictMode.
    if (!signal.aborted || error !== signal.reason) {
      report(new Error(`The tool ${tool.name} was not registered: ${String(error)}`, { cause: error }))
    }
  })
  return () => {
    try {
      // If it was refused, the name may be another tool's.
      if (!refused) registry.unregisterTool?.(tool.name)
    } catch (error) {
      report(error)
    }
    controller.abort()
  }
}

/**
 * Offers tools to the agents in the browser, through WebMCP's `document.modelContext` or the `navigator.modelContext`
 * of its earlier drafts, or to a registry of yours. Where there is none it does nothing. If the browser refuses a tool,
 * as it does one whose name is taken, the error goes to `reportError`. Returns the function that takes them back.
 */
export function registerTools(tools: readonly Tool[], registry: ToolRegistry | undefined = pageRegistry()): () => void {
  const repeated = tools.find((tool, index) => tools.findIndex(({ name }) => name === tool.name) < index)
  if (repeated) throw new TypeError(`Two tools have the name ${repeated.name}`)
  if (registry && 'connect' in registry && 'sendLoggingMessage' in registry) {
    throw new TypeError(
      "An MCP SDK server is no registry; answer its tools/list and tools/call with the tools' members",
    )
  }

  const undos: (() => void)[] = []
  const undoAll = () => undos.splice(0).forEach(undo => undo())
  try {
    if (registry) for (const tool of tools) undos.push(register(tool, registry))
  } catch (error) {
    undoAll()
    throw error
  }
  return undoAll
}
