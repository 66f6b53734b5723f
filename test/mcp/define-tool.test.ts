// @vitest-environment node
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { array, bigint, bytes, createParams, dateTime, integer, json, memorySource, refine, string } from 'liveparams'
import { defineTool } from 'liveparams/mcp'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { exposedUrl } from '../../src/mcp/exposed-url.ts'

const filters = {
  q: refine(string({ description: 'Search words' }), text => text.trim()),
  page: integer({ name: 'p', default: 1, minimum: 1 }),
  sort: string({ enum: ['new', 'old'] }),
  tags: array(string(), { explode: false, default: [] }),
}
const NAMING = { name: 'filters', description: 'The filters of the shop.' }

function setUp(url, hooks = {}, schema = filters) {
  const source = memorySource(url)
  return { source, tool: defineTool(createParams({ source })(schema), { ...NAMING, ...hooks }) }
}

const failure = text => ({ isError: true, content: [{ type: 'text', text: expect.stringContaining(text) }] })
const hearReports = () => vi.spyOn(console, 'error').mockImplementation(() => {})
afterEach(() => vi.restoreAllMocks())

describe('a tool', () => {
  it('sets the named params in one history entry, and answers with all values and the URL', async () => {
    const { source, tool } = setUp('/shop?sort=old')
    const result = await tool.execute({ page: 2, tags: ['a', 'b'] })
    const url = '/shop?sort=old&p=2&tags=a,b'
    expect(result.structuredContent).toEqual({ values: { q: null, page: 2, sort: 'old', tags: ['a', 'b'] }, url })
    expect(JSON.parse(result.content[0].text)).toEqual(result.structuredContent)
    expect([source.url, source.length]).toEqual([url, 2])
  })

  it('only reads when given no arguments, and tells of bad text in the URL', async () => {
    const { source, tool } = setUp('/shop?p=x')
    expect((await tool.execute()).structuredContent).toMatchObject({ values: { page: 1 }, issues: [{ key: 'page' }] })
    expect([source.url, source.length]).toEqual(['/shop?p=x', 1])
  })

  it('clears a param for null or its default', async () => {
    const { source, tool } = setUp('/shop?sort=old&p=2&tags=a')
    await tool.execute({ sort: null, page: 1, tags: null })
    expect(source.url).toBe('/shop')
  })

  it('has an input schema for any subset, which makes no client fill in defaults', () => {
    const { inputSchema } = setUp('/').tool
    const validate = addFormats(new Ajv({ strict: true, useDefaults: true })).compile(inputSchema)
    const args = { sort: null }
    expect([validate(args), args]).toEqual([true, { sort: null }])
    expect([{ page: 0 }, { sort: 'best' }, { token: 'x' }].map(each => validate(each))).toEqual([false, false, false])
    expect(inputSchema.properties.page).toEqual({ type: 'integer', minimum: 1, description: 'Default: 1' })
    expect(inputSchema.properties.q.description).toBe('Search words')
  })

  it('carries as text what JSON has no type for', async () => {
    const schema = { at: dateTime(), ids: array(bigint()), key: bytes(), state: json() }
    const values = {
      at: '2026-05-10T14:30:00.000Z',
      ids: ['9007199254740993'],
      key: 'AQI',
      state: { $type: 'Set', $value: [1] },
    }
    const before = vi.fn()
    const { tool } = setUp('/', { before }, schema)
    expect((await tool.execute(values)).structuredContent.values).toEqual(values)
    expect(before.mock.calls[0][0].next).toEqual({
      at: new Date(values.at),
      ids: [9007199254740993n],
      key: Uint8Array.of(1, 2),
      state: new Set([1]),
    })
    expect(await tool.execute({ ids: ['x'] })).toEqual(failure('ids[0]: expected an integer'))
    expect(await tool.execute({ at: '' })).toEqual(failure('at: expected'))
  })

  it("serves a handle on one param, with the handle's updateMode and without its debounce", async () => {
    const source = memorySource('/shop')
    const before = vi.fn()
    const handle = createParams({ source })('q', undefined, { debounce: 600_000, updateMode: 'replace' })
    const result = await defineTool(handle, { ...NAMING, before }).execute({ q: 'boots' })
    expect(result.structuredContent).toEqual({ values: { q: 'boots' }, url: '/shop?q=boots' })
    expect(before.mock.calls[0][0]).toMatchObject({ current: undefined, next: 'boots' })
    expect([source.url, source.length]).toEqual(['/shop?q=boots', 1])
  })

  it('keeps undeclared params in the URL and out of its answer', async () => {
    const { source, tool } = setUp('/shop?token=secret#access_token=secret')
    expect(JSON.stringify(await tool.execute({ page: 2 }))).not.toContain('secret')
    expect(source.url).toBe('/shop?token=secret&p=2#access_token=secret')
  })

  it.each([
    ['/app?token=s#/list?q=1&token=s', '/app#/list?q=1'],
    ['/app#/list', '/app#/list'],
    ['/app#list?q=1', '/app#list?q=1'],
    ['/app#token=s?s&q=1', '/app#q=1'],
    ['/app?q=1#secret', '/app?q=1'],
  ])('shows %s as %s', (address, shown) => {
    expect(exposedUrl(address, key => key === 'q')).toBe(shown)
  })

  it('is refused a bad name, no description, or something other than a handle', () => {
    expect(() => setUp('/', { name: 'set filters' })).toThrow('"set filters"')
    expect(() => setUp('/', { description: '' })).toThrow('needs a description')
    expect(() => defineTool(filters, NAMING)).toThrow('Expected a handle')
  })
})

describe('a call changes nothing', () => {
  const refuse = () => Promise.reject(new Error('Closed on Sundays'))

  it.each([
    [{}, { q: 'a', page: 0 }, 'page: expected at least 1, found 0'],
    [{}, { page: '2', sort: 'best' }, '\nsort: expected one of new, old'],
    [{}, { q: 'a', token: 'x' }, 'There is no param "token"; use q, page, sort, tags'],
    [{}, JSON.parse('{"__proto__":{"page":2}}'), 'There is no param "__proto__"'],
    [{}, ['a'], 'an object of params'],
    [{ authorize: async () => false }, { q: 'a' }, 'not authorized'],
    [{ authorize: () => 'yes' }, { q: 'a' }, 'not authorized'],
    [{ authorize: () => false }, {}, 'not authorized'],
    [{ authorize: ({ next }) => next.q !== 'admin' }, { q: ' admin ' }, 'not authorized'],
    [{ before: refuse }, { q: 'a' }, 'Closed on Sundays'],
  ])('with the hooks %o and the arguments %j', async (hooks, args, text) => {
    const after = vi.fn()
    const { source, tool } = setUp('/shop?p=3', { ...hooks, after })
    expect(await tool.execute(args)).toEqual(failure(text))
    expect([source.url, source.length, after.mock.calls]).toEqual(['/shop?p=3', 1, []])
  })

  it('if it clears a required param', async () => {
    const { source, tool } = setUp('/?id=1', {}, { id: integer({ required: true }) })
    expect(await tool.execute({ id: null })).toEqual(failure('id: expected a value'))
    expect(source.url).toBe('/?id=1')
  })

  it('if authorize throws, and the error goes to the app and not to the agent', async () => {
    const reports = hearReports()
    const { source, tool } = setUp('/shop', { authorize: refuse })
    expect((await tool.execute({ q: 'a' })).content[0].text).toBe('The call is not authorized')
    expect([source.url, reports.mock.calls[0][0].message]).toEqual(['/shop', 'Closed on Sundays'])
  })

  it('if it is cancelled while a hook waits', async () => {
    const controller = new AbortController()
    const { source, tool } = setUp('/shop', { before: async () => controller.abort() })
    expect(await tool.execute({ q: 'a' }, { signal: controller.signal })).toEqual(failure('cancelled'))
    expect(source.url).toBe('/shop')
  })

  it('if the user leaves while a hook waits', async () => {
    const { source, tool } = setUp('/shop', { before: async () => source.navigate('/cart') })
    expect(await tool.execute({ q: 'a' })).toEqual(failure('another page'))
    expect(source.url).toBe('/cart')
  })

  it("if a router's guard refuses it", async () => {
    const handle = createParams({ source: { ...memorySource('/shop'), write: async () => false } })(filters)
    expect(await defineTool(handle, NAMING).execute({ page: 2 })).toEqual(failure('dropped'))
    expect(handle.getValue().page).toBe(1)
  })
})

describe('the hooks', () => {
  it('run in order around the write, and see the call', async () => {
    const seen = []
    const hook = name => (call, result) => seen.push([name, source.url, call, result?.structuredContent.url]) > 0
    const { source, tool } = setUp('/', { authorize: hook('authorize'), before: hook('before'), after: hook('after') })
    await tool.execute({ page: 2 }, { user: 'u' })
    const current = { page: 1, tags: [] }
    const call = { name: 'filters', keys: ['page'], current, next: { ...current, page: 2 }, context: { user: 'u' } }
    expect(seen).toEqual([
      ['authorize', '/', call, undefined],
      ['before', '/', call, undefined],
      ['after', '/?p=2', call, '/?p=2'],
    ])
  })

  it('cannot turn a change that was made into an error', async () => {
    const reports = hearReports()
    const { tool } = setUp('/', { after: () => Promise.reject(new Error('No log')) })
    expect(await tool.execute({ page: 2 })).not.toHaveProperty('isError')
    expect(reports).toHaveBeenCalledOnce()
  })
})
