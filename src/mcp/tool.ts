import type { Issue } from '../codecs/problems.js'
import type { ObjectSchema } from '../openapi/to/json-schema.js'

/** One call, as the hooks see it. Its arguments are already validated. */
export interface ToolCall<Value> {
  /** The tool's name. */
  name: string
  /** The params that the agent asks to set. Empty if it only reads. */
  keys: string[]
  /** The handle's value before the call. */
  current: Value
  /** The handle's value once the call is made, as the app reads it: with defaults, and after `refine`. */
  next: Value
  /** What the host passed beside the arguments, such as WebMCP's `{ signal }` or the context of an MCP SDK's handler. */
  context: unknown
}

export interface ToolOptions<Value> {
  /** 1 to 128 letters, digits, `_`, `-` and `.`. */
  name: string
  /** Tells the agent what these params control. How to call the tool is added to it. */
  description: string
  /** A name for people. */
  title?: string
  /**
   * Asked on every valid call, reads too. Anything but `true` refuses the call. So does an error, which goes to
   * `reportError` and is not shown to the agent.
   */
  authorize?: (call: ToolCall<Value>) => boolean | Promise<boolean>
  /** Runs before the write. To refuse the call, throw an error; the agent sees its message. */
  before?: (call: ToolCall<Value>) => unknown
  /**
   * Runs once the URL shows the values, and the answer waits for it. The change is made by then, so an error in it goes
   * to `reportError` and does not fail the call.
   */
  after?: (call: ToolCall<Value>, result: ToolResult) => unknown
}

/** An MCP tool result. Its text is the JSON of `structuredContent`, or the reason for an error. */
export type ToolResult = {
  content: { type: 'text'; text: string }[]
  /**
   * `values` are in the JSON form of `toJsonSchema`, and one that is not set is `null`. `issues` is there if the URL
   * has text that a codec did not accept.
   */
  structuredContent?: { values: Record<string, unknown>; url: string; issues?: Issue[] }
  isError?: true
}

/** A tool in the form that WebMCP registers and that an MCP server lists. */
export interface Tool {
  name: string
  title?: string
  description: string
  inputSchema: ObjectSchema
  annotations: Record<string, boolean>
  /** Never rejects: a call that fails gives a result with `isError`. */
  execute(args?: unknown, context?: unknown): Promise<ToolResult>
}
