// @vitest-environment node
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import {
  boolean,
  createParams,
  formatQuery,
  integer,
  json,
  list,
  localDate,
  memorySource,
  parseQuery,
  prefixed,
  record,
  string,
  timestamp,
  withOptions,
} from 'liveparams'
import { defineTool } from 'liveparams/mcp'
import { toJsonSchema, toOpenAPI, toStandardSchema } from 'liveparams/openapi'
import { link } from 'liveparams/url'
import { describe, expect, it } from 'vitest'
import { convert } from '../openapi/documents.ts'

const schema = prefixed('t.', {
  tags: list(string(), { default: ['all'], resets: ['size'] }),
  days: list(localDate(), { separator: '|' }),
  rows: list(json()),
  since: timestamp({ unit: 's', default: new Date(1000) }),
  size: withOptions(integer(), { default: 20, writeDefault: true }),
})
const values = { tags: ['a,b', 'c'], days: [new Date(2026, 4, 10)], rows: [{ a: 1 }], since: new Date(5000), size: 20 }
const asJson = { ...values, days: ['2026-05-10'], since: 5 }
const query = 't.tags=a%252Cb,c&t.days=2026-05-10&t.rows=%7B%22a%22%3A1%7D&t.since=5&t.size=20'

describe('lists, picked dates and prefixes', () => {
  it('go into a link', () => expect(link('/', schema, values)).toBe(`/?${query}`))

  it('are told to OpenAPI in the styles and types that their text has', () => {
    expect(toOpenAPI(schema)).toMatchObject([
      {
        name: 't.tags',
        style: 'form',
        explode: false,
        schema: { type: 'array', items: { type: 'string' } },
        'x-liveparams': { resets: ['t.size'] },
      },
      { name: 't.days', style: 'pipeDelimited', explode: false, schema: { items: { format: 'date' } } },
      { name: 't.rows', schema: { items: { type: 'string' } } },
      { name: 't.since', schema: { type: 'integer', default: 1 } },
      { name: 't.size', schema: { default: 20 }, 'x-liveparams': { writeDefault: true } },
    ])
  })

  it('come back from OpenAPI as they were', () => {
    const { schema: back, fallbacks } = convert(JSON.parse(JSON.stringify(toOpenAPI(schema))))
    expect(fallbacks).toEqual([])
    expect(formatQuery(back, values)).toBe(query)
    for (const each of [query, '']) expect(parseQuery(back, each)).toEqual(parseQuery(schema, each))
    expect(link('/?t.size=5', back, { tags: [] })).toBe('/?t.tags=')
  })

  it('are text to OpenAPI where it has no style for the list', () => {
    const [ids, fields] = toOpenAPI({
      ids: list(integer(), { separator: ';', default: [1, 2] }),
      fields: record(list(string()), { style: 'deepObject' }),
    })
    expect(ids).toEqual({ name: 'ids', in: 'query', schema: { type: 'string', default: '1;2' } })
    expect(fields.schema.additionalProperties).toEqual({ type: 'string' })
  })

  it('have a JSON Schema that takes their JSON', () => {
    const validate = addFormats(new Ajv({ strict: true })).compile(toJsonSchema(schema))
    expect([asJson, { days: ['May'] }, { tags: 'a' }, { since: '5' }].map(each => validate(each))).toEqual([
      true,
      false,
      false,
      false,
    ])
  })

  it('pass a Standard Schema as values, as JSON and as text', () => {
    const { validate } = toStandardSchema(schema)['~standard']
    for (const input of [values, asJson, Object.fromEntries(new URLSearchParams(query))]) {
      expect(validate(input)).toEqual({ value: values })
    }
  })

  it('are set and answered by a tool', async () => {
    const handle = createParams({ source: memorySource('/') })(schema)
    const tool = defineTool(handle, { name: 'table', description: 'A table.' })
    expect((await tool.execute(asJson)).structuredContent).toEqual({ values: asJson, url: `/?${query}` })
    expect(tool.inputSchema.properties.since.description).toContain('A Unix time in seconds')
    expect((await tool.execute({ days: ['2026-02-30'] })).content[0].text).toContain('days[0]: expected a day')
  })
})

it('a boolean whose blank is true allows an empty value in OpenAPI', () => {
  const parameters = toOpenAPI({ a: boolean({ blank: true }), b: boolean({ blank: 'unset' }) })
  expect(parameters.map(each => each.allowEmptyValue)).toEqual([true, undefined])
})
