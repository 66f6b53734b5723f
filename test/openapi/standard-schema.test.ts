import { createMemoryHistory, createRootRoute, createRouter } from '@tanstack/react-router'
import { array, boolean, dateTime, integer, json, object, string } from 'liveparams'
import { toStandardSchema } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'

const schema = {
  q: string(),
  page: integer({ name: 'p', default: 1, minimum: 1 }),
  debug: boolean(),
  tags: array(string(), { explode: false }),
  at: dateTime(),
  color: object({ R: integer() }),
  view: json(),
}
const { validate } = toStandardSchema(schema)['~standard']

describe('toStandardSchema', () => {
  it.each([
    [undefined, {}],
    ['?p=2&tags=a,b', { page: 2, tags: ['a', 'b'] }],
    [new URLSearchParams('p=2'), { page: 2 }],
    [
      { p: '2', tags: 'a,b', R: '3', view: '[1]', other: 'x' },
      { page: 2, tags: ['a', 'b'], color: { R: 3 }, view: [1] },
    ],
    [
      { page: 1, p: 5, tags: ['Doe, Jo'], color: { R: 3 }, view: { a: 1 } },
      { tags: ['Doe, Jo'], color: { R: 3 }, view: { a: 1 } },
    ],
    [
      { q: 7, debug: 1, tags: [1, 2] },
      { q: '7', debug: true, tags: ['1', '2'] },
    ],
    [
      { q: { a: 1 }, tags: [] },
      { q: '{"a":1}', tags: [] },
    ],
    [
      { at: '1970-01-01T00:00:00Z', view: new Set([1]) },
      { at: new Date(0), view: new Set([1]) },
    ],
  ])('reads %j, and then its own result', (input, values) => {
    const result = validate(input)
    expect(result).toEqual({ value: { page: 1, ...values } })
    expect(validate(result.value)).toEqual(result)
  })

  it('gives an issue with a path for each bad param', () => {
    expect(validate({ page: 0, color: { R: 'x' } }).issues).toEqual([
      { path: ['color'], message: expect.stringContaining('color[R]: expected an integer') },
      { path: ['page'], message: expect.stringContaining('at least 1') },
    ])
    expect(validate(5).issues).toHaveLength(1)
  })

  it("serves as TanStack Router's validateSearch", async () => {
    async function open(url, options) {
      const routeTree = createRootRoute({ validateSearch: toStandardSchema(schema, options) })
      const router = createRouter({ routeTree, history: createMemoryHistory({ initialEntries: [url] }) })
      await router.load()
      return router
    }
    const router = await open('/?q=7&p=2&tags=a,b&at=1970-01-01T00:00:00Z')
    expect(router.state.matches[0].search).toMatchObject({ q: '7', page: 2, tags: ['a', 'b'], at: new Date(0) })

    await router.navigate({ to: '/', search: old => ({ ...old, page: 3, tags: ['Doe, Jo'] }) })
    await router.load()
    expect(router.state.matches[0].search).toMatchObject({ q: '7', page: 3, tags: ['Doe, Jo'], at: new Date(0) })

    expect((await open('/?p=x')).state.matches[0].searchError.message).toContain('expected an integer')
    expect((await open('/?p=x', { lenient: true })).state.matches[0].search.page).toBe(1)
  })
})
