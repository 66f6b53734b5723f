import { act, cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { Ajv } from 'ajv'
import { params, parseQuery, string } from 'liveparams'
import { bindForm } from 'liveparams/form'
import { defineTool } from 'liveparams/mcp'
import { toJsonSchema, toOpenAPI } from 'liveparams/openapi'
import * as react from 'liveparams/react'
import { fromSchema } from 'liveparams/standard-schema'
import { link } from 'liveparams/url'
import * as vue from 'liveparams/vue'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createApp, h, nextTick } from 'vue'
import { z } from 'zod'
import { inMemory } from '../support/stores.ts'
import { DEFAULTS, FILTERS } from './filters.ts'

const user = userEvent.setup()

function visit(url) {
  const { source } = inMemory(url)
  params.configure({ source })
  return () => source.read().query
}

afterEach(() => {
  cleanup()
  params.dispose()
  document.body.innerHTML = ''
})

describe.each(FILTERS)('a schema of %s', (_library, schema) => {
  const filters = fromSchema(schema, { q: string({ resets: ['page'] }) })

  it('serves React, as a group and as a field', async () => {
    const query = visit('/?page=3&q=007')
    function Page() {
      const [{ page }, set] = react.useParamGroup(filters)
      const field = react.useParamField('q', filters.q)
      return (
        <>
          <button onClick={() => set({ page: page + 1 })}>{page}</button>
          <input {...field.props} />
          <output>{field.issue?.message}</output>
        </>
      )
    }
    render(<Page />)
    await user.click(screen.getByRole('button'))
    expect(query()).toBe('page=4&q=007')

    await user.clear(screen.getByRole('textbox'))
    await user.keyboard('admin')
    expect([query(), screen.getByRole('status').textContent]).toEqual(['q=admi', 'Reserved'])
  })

  it('keeps its values when React declares it in each render', async () => {
    visit('/?tags=a,b')
    const seen = new Set()
    function Page() {
      const [{ page, tags }] = react.useParamGroup(fromSchema(schema))
      seen.add(tags)
      return <output>{page}</output>
    }
    render(<Page />)
    await act(() => params('page').setValue('2'))
    expect([screen.getByRole('status').textContent, ...seen]).toEqual(['2', ['a', 'b']])
  })

  it('serves Vue', async () => {
    const query = visit('/?page=3&tags=1,2')
    let values
    const app = createApp({
      setup() {
        values = vue.useParamGroup(filters)
        return () => h('p', `${values.page} ${JSON.stringify(values.tags)}`)
      },
    })
    const root = document.createElement('div')
    app.mount(root)
    expect(root.textContent).toBe('3 ["1","2"]')
    values.q = 'hat'
    await nextTick()
    expect([root.textContent, query()]).toEqual(['1 ["1","2"]', 'tags=1,2&q=hat'])
    app.unmount()
  })

  it('serves a form', async () => {
    const query = visit('/?tags=a')
    document.body.innerHTML = `<form><input name="page"><input type="checkbox" name="sale">
      <input type="checkbox" name="tags" value="a"><input type="checkbox" name="tags" value="b"></form>`
    const [page, sale, a, b] = document.querySelectorAll('input')
    const unbind = bindForm(document.forms[0], params(filters))
    expect([page.value, a.checked, b.checked]).toEqual(['1', true, false])
    await user.click(b)
    await user.click(sale)
    await user.clear(page)
    await user.keyboard('0')
    await vi.waitFor(() => expect(query()).toBe('tags=a,b&sale=true'))
    expect(page.validationMessage).toContain('1')
    unbind()
  })

  it('serves links and a server', () => {
    const url = link('https://shop.example/?page=3&utm=x', filters, { q: '007', tags: ['a', 'b'] })
    expect(url).toBe('https://shop.example/?utm=x&q=007&tags=a,b')
    expect(parseQuery(filters, new Request(url)).values).toEqual({ ...DEFAULTS, q: '007', tags: ['a', 'b'] })
  })

  it('tells OpenAPI its types, defaults and limits', () => {
    expect(Object.fromEntries(toOpenAPI(filters).map(each => [each.name, each]))).toMatchObject({
      page: { schema: { type: 'integer', minimum: 1, default: 1 } },
      sort: { schema: { type: 'string', enum: ['name', 'price'], default: 'name' } },
      max: { schema: { type: 'number' } },
      tags: { style: 'form', explode: false, schema: { type: 'array', items: { type: 'string' }, maxItems: 3 } },
      view: { content: { 'application/json': { schema: { properties: { zoom: { maximum: 20 } } } } } },
    })
  })

  it("serves as an agent's tool", async () => {
    const query = visit('/?max=5')
    const tool = defineTool(params(filters), { name: 'filter', description: 'Filters the list' })
    const accepts = new Ajv().compile(tool.inputSchema)
    const call = { q: '007', max: null, tags: ['a'], view: { zoom: 3 } }
    const wrong = [{ page: 0 }, { sort: 'size' }, { tags: [...'abcd'] }, { view: { zoom: 99 } }]
    expect([call, ...wrong].map(each => accepts(each))).toEqual([true, false, false, false, false])

    expect((await tool.execute(call)).structuredContent.values).toEqual({ ...call, page: 1, sort: 'name', sale: null })
    const before = query()
    expect(await tool.execute({ q: 'admin' })).toMatchObject({
      isError: true,
      content: [{ text: 'q: reserved, found "admin"' }],
    })
    expect(query()).toBe(before)
  })
})

it('carries descriptions and what is required, and describes a converted key as its text', () => {
  const schema = z.object({
    id: z.string().describe('The order'),
    sort: z.union([z.literal('name'), z.literal('price')]).optional(),
    all: z.stringbool().default(false),
  })
  expect(toJsonSchema(fromSchema(schema))).toEqual({
    type: 'object',
    additionalProperties: false,
    required: ['id'],
    properties: {
      id: { type: 'string', description: 'The order' },
      sort: { type: 'string', enum: ['name', 'price'] },
      all: { type: 'string', default: 'false' },
    },
  })
})
