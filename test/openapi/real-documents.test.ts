// @vitest-environment node
import { load } from 'js-yaml'
import { createParams, memorySource, parseQuery } from 'liveparams'
import { defineTool } from 'liveparams/mcp'
import { fromOpenAPI, requestUrl } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { arrayOf, convert, documentWith, inQuery, INTEGER, objectOf, STRING } from './documents.ts'

describe("a document's boolean", () => {
  const BOOLEAN = { type: 'boolean' }

  it.each([
    ['inStock=', {}, '/pets'],
    ['inStock', {}, '/pets?inStock=true'],
    ['inStock=', { allowEmptyValue: true }, '/pets?inStock=true'],
  ])('read from ?%s, with %j, is sent as %s', (search, fields, url) => {
    const document = documentWith([inQuery('inStock', BOOLEAN, fields)])
    const { values, issues } = parseQuery(fromOpenAPI(document, 'op'), '?' + search)
    expect([requestUrl(document, 'op', { query: values }), issues]).toEqual([url, []])
  })

  it('is not set by a blank inside an object either', () => {
    const { schema } = convert([inQuery('f', objectOf({ sale: BOOLEAN, n: INTEGER }), { style: 'deepObject' })])
    expect(parseQuery(schema, 'f[sale]=&f[n]=1').values).toEqual({ f: { n: 1 } })
  })
})

describe('a free-form object', () => {
  const free = { type: 'object', additionalProperties: STRING }
  const parameters = [inQuery('filter', free), inQuery('page', INTEGER), inQuery('tags', free, { style: 'deepObject' })]

  it('in the default style is reported, since it takes the token', () => {
    const { schema, fallbacks } = convert(parameters)
    expect(parseQuery(schema, 'token=secret').values.filter).toEqual({ token: 'secret' })
    expect(fallbacks).toEqual([expect.stringMatching(/^filter: .*every other key.*freeForm: false/)])
  })

  it('is left out by freeForm: false, so the token stays on the page and goes nowhere else', async () => {
    const { schema, fallbacks } = convert(parameters, {}, { freeForm: false })
    const source = memorySource('/?token=secret&tags[a]=b')
    const handle = createParams({ source })(schema)
    const answer = await defineTool(handle, { name: 'pets', description: 'Pets' }).execute({ page: 2 })

    expect(fallbacks).toEqual(['filter: it is a free-form object, so it is left out'])
    expect(requestUrl(documentWith(parameters), 'op', { query: handle.getValue() })).toBe('/pets?page=2&tags%5Ba%5D=b')
    expect(JSON.stringify(answer)).not.toContain('secret')
    expect(source.url).toBe('/?token=secret&tags[a]=b&page=2')
  })
})

describe('a date that js-yaml made', () => {
  it.each([
    ['{ type: string, default: 2023-05-01 }', '2023-05-01'],
    ['{ type: string, format: date, default: 2023-05-01 }', '2023-05-01'],
    ['{ type: string, enum: [2023-05-01, 2024-01-01], default: 2023-05-01 }', '2023-05-01'],
    ['{ const: 2023-05-01, default: 2023-05-01 }', '2023-05-01'],
    ['{ type: array, items: { enum: [2023-05-01] }, default: [2023-05-01] }', '2023-05-01'],
    ['{ type: string, default: 2023-05-01T10:30:00Z }', '2023-05-01T10%3A30%3A00Z'],
    ['{ type: string, format: date-time, default: 2023-05-01T00:00:00Z }', '2023-05-01T00%3A00%3A00Z'],
  ])('in %s is sent and read as %s', (yaml, text) => {
    const parameters = [inQuery('v', load(yaml), { required: true })]
    const { schema, fallbacks } = convert(parameters)
    expect(requestUrl(documentWith(parameters), 'op')).toBe(`/pets?v=${text}`)
    expect([parseQuery(schema, `v=${text}`).issues, fallbacks]).toEqual([[], []])
  })

  it("is a day in a server's variable too", () => {
    const servers = load("[{ url: '/{version}', variables: { version: { default: 2023-05-01, enum: [2023-05-01] } } }]")
    expect(requestUrl(documentWith([], { servers }), 'op')).toBe('/2023-05-01/pets')
  })
})

it("JSON:API's sparse fields have the API's form once each type is a param", () => {
  const parameters = [inQuery('fields[a]', arrayOf(STRING), { explode: false })]
  const { values } = parseQuery(convert(parameters).schema, 'fields[a]=x,y')
  expect(values).toEqual({ 'fields[a]': ['x', 'y'] })
  expect(requestUrl(documentWith(parameters), 'op', { query: values })).toBe('/pets?fields%5Ba%5D=x,y')
})
