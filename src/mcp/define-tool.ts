import { definitionOf } from '../codecs/codec.js'
import { bindSchema } from '../codecs/schema.js'
import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { toJsonValue } from '../openapi/json-values.js'
import { withoutUndefined } from '../openapi/document.js'
import { mapValues } from '../openapi/shapes/shape.js'
import { describeHandle } from '../handles/describe.js'
import { createGroupHandle } from '../handles/group.js'
import { watchGestures } from '../history/gestures.js'
import { report } from '../history/guarded.js'
import type { Handle } from '../handles/types.js'
import { inputSchemaOf, readArguments } from './arguments.js'
import { exposedUrl } from './exposed-url.js'
import type { Tool, ToolCall, ToolOptions, ToolResult } from './tool.js'

declare const process: { env: { NODE_ENV?: string } }

const NAME = /^[\w.-]{1,128}$/

const USAGE =
  'Pass only the params to change; the others stay. Pass its default, or null, to clear one. ' +
  'With no arguments it only reads. It answers with all the values and the URL.'

const CANCELLED = 'The call was cancelled'

const ANNOTATIONS = {
  readOnlyHint: false,
  destructiveHint: false,
  idempotentHint: true,
  openWorldHint: false,
  // Whoever wrote the link chose the values.
  untrustedContentHint: true,
}

interface Cancellable {
  signal?: AbortSignal
}

/** WebMCP and the MCP SDK 1 have the signal in the context itself, and SDK 2 under `mcpReq`. */
function isCancelled(context: unknown): boolean {
  const { signal, mcpReq } = (context ?? {}) as Cancellable & { mcpReq?: Cancellable }
  return !!(signal?.aborted || mcpReq?.signal?.aborted)
}

/** Runs a hook whose errors are for the app's developers, and not for the agent. */
async function quietly<T>(hook: () => T): Promise<T | undefined> {
  try {
    return await hook()
  } catch (error) {
    report(error)
  }
}

/**
 * A tool with which an agent reads and sets a handle's params by name. Its input schema comes from their codecs.
 * A call that is invalid or refused gets an error result and changes nothing.
 */
export function defineTool<Value, Input>(handle: Handle<Value, Input>, options: ToolOptions<NoInfer<Value>>): Tool {
  try {
    if (process.env.NODE_ENV !== 'production')
      warnOfUnknownOptions('defineTool()', options, ['name', 'title', 'description', 'authorize', 'before', 'after'])
  } catch {
    // A page with no bundler has no `process`.
  }
  const { name, title, description, authorize, before, after } = options
  if (typeof name !== 'string' || !NAME.test(name)) {
    throw new TypeError(`A tool's name has 1 to 128 letters, digits, "_", "-" and "."; found ${JSON.stringify(name)}`)
  }
  if (!description) throw new TypeError(`The tool ${name} needs a description`)

  const { schema, key, options: handleOptions } = describeHandle(handle)
  const params = bindSchema(schema)
  // An agent does not type, so its writes wait for no debounce.
  const group = createGroupHandle(schema, { ...handleOptions, settled: false, debounce: 0 })
  const asHandleValue = (values: Record<string, unknown>) => (key === undefined ? values : values[key]) as Value
  const currentPage = () => exposedUrl(group.href({}), () => false)

  function answer(): ToolResult {
    const values = mapValues(group.getValue(), (value, each) => toJsonValue(definitionOf(schema[each]!), value) ?? null)
    const url = exposedUrl(group.href({}), urlKey => params.some(param => param.owns(urlKey)))
    const issues = group.getIssues()
    const structuredContent = { values, url, ...(issues.length > 0 && { issues }) }
    return { content: [{ type: 'text', text: JSON.stringify(structuredContent) }], structuredContent }
  }

  async function run(args: unknown, context: unknown): Promise<ToolResult> {
    const { patch, values } = readArguments(schema, args ?? {})
    const page = currentPage()
    const current = group.getValue()
    const next = asHandleValue({ ...current, ...values })
    const call: ToolCall<Value> = { name, keys: Object.keys(patch), current: asHandleValue(current), next, context }

    if (authorize && (await quietly(() => authorize(call))) !== true) throw new Error('The call is not authorized')
    if (isCancelled(context)) throw new Error(CANCELLED)
    await before?.(call)
    // A hook may have waited for the user, who had time to cancel or to leave.
    if (isCancelled(context)) throw new Error(CANCELLED)
    if (currentPage() !== page) throw new Error('The user went to another page')
    if (Object.keys(patch).length) watchGestures().act?.()
    if (!(await group.setValue(patch))) throw new Error("A navigation or a router's guard dropped the change")

    const result = answer()
    await quietly(() => after?.(call, result))
    return result
  }

  return withoutUndefined({
    name,
    title,
    description: `${description}\n\n${USAGE}`,
    inputSchema: inputSchemaOf(schema),
    annotations: { ...ANNOTATIONS },
    execute: (args, context) =>
      run(args, context).catch((error: unknown) => ({
        content: [{ type: 'text', text: error instanceof Error ? error.message : String(error) }],
        isError: true,
      })),
  } satisfies Tool)
}
