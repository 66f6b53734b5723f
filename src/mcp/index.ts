export { defineTool } from './define-tool.js'
export { registerTools, type ToolRegistry } from './register-tools.js'
export type { Tool, ToolCall, ToolOptions, ToolResult } from './tool.js'
