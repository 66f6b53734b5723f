import { createRootRoute } from '@tanstack/react-router'
import { integer, params, parseQuery, string, type Infer } from 'liveparams'
import { fromOpenAPI, requestUrl, toStandardSchema } from 'liveparams/openapi'
import { describe, expectTypeOf, it } from 'vitest'

// In the form that openapi-typescript writes.
interface operations {
  listPets: {
    parameters: {
      query: { limit?: number; sort: 'new' | 'old'; tags?: string[] | null }
      header?: never
      path: { shop: number }
    }
  }
  ping: { parameters: { query?: never; path?: never } }
}
type Pets = { limit: number | undefined; sort: 'new' | 'old' | undefined; tags: string[] | undefined }

declare const api: object

describe('fromOpenAPI', () => {
  it("takes the values' type from an operation or from its query", () => {
    const schema = fromOpenAPI<operations['listPets']>(api, 'listPets')
    expectTypeOf<Infer<typeof schema>>().toEqualTypeOf<Pets>()
    expectTypeOf(params(schema).getValue()).toEqualTypeOf<Pets>()
    const fromQuery = fromOpenAPI<operations['listPets']['parameters']['query']>(api, 'listPets')
    expectTypeOf(parseQuery(fromQuery, '').values).toEqualTypeOf<Pets>()
    expectTypeOf(fromOpenAPI<operations['ping']>(api, 'ping')).toEqualTypeOf<Record<never, never>>()
  })

  it('gives unknown values without a type', () => {
    expectTypeOf(params(fromOpenAPI(api, 'listPets')).getValue().limit).toBeUnknown()
  })
})

describe('requestUrl', () => {
  it("checks values against the operation's type", () => {
    const query = params(fromOpenAPI<operations['listPets']>(api, 'listPets')).getValue()
    expectTypeOf(requestUrl<operations['listPets']>(api, 'listPets', { path: { shop: '1' }, query })).toBeString()
    // @ts-expect-error The path param is missing.
    requestUrl<operations['listPets']>(api, 'listPets', { query })
    // @ts-expect-error There is no such order.
    requestUrl<operations['listPets']>(api, 'listPets', { path: { shop: 1 }, query: { sort: 'best' } })
  })
})

describe('toStandardSchema', () => {
  it("types a TanStack route's search", () => {
    const route = createRootRoute({ validateSearch: toStandardSchema({ page: integer({ default: 1 }), q: string() }) })
    expectTypeOf(route.types.searchSchema).toEqualTypeOf<{ page: number; q: string | undefined }>()
  })
})
