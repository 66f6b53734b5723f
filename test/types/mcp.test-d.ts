import type { CallToolResult, Tool as ListedTool } from '@modelcontextprotocol/sdk/types.js'
import { integer, params, string } from 'liveparams'
import { defineTool, type Tool, type ToolResult } from 'liveparams/mcp'
import { describe, expectTypeOf, it } from 'vitest'

const naming = { name: 'filters', description: 'Filters' }

describe('defineTool', () => {
  it("gives the hooks the handle's values", () => {
    defineTool(params({ page: integer({ default: 1 }), q: string() }), {
      ...naming,
      before: ({ next }) => expectTypeOf(next).toEqualTypeOf<{ page: number; q: string | undefined }>(),
    })
    defineTool(params('page', integer({ default: 1 })), {
      ...naming,
      after: ({ current }) => expectTypeOf(current).toEqualTypeOf<number>(),
    })
  })

  it('needs an answer from authorize', () => {
    // @ts-expect-error It would refuse every call.
    defineTool(params('q'), { ...naming, authorize() {} })
  })

  it("gives what the MCP SDK's types ask for", () => {
    expectTypeOf<Tool>().toExtend<ListedTool>()
    expectTypeOf<ToolResult>().toExtend<CallToolResult>()
  })
})
