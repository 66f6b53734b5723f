// @vitest-environment node
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import Ajv2020 from 'ajv/dist/2020.js'
import fc from 'fast-check'
import {
  array,
  bigint,
  boolean,
  bytes,
  custom,
  date,
  dateTime,
  formatQuery,
  integer,
  json,
  number,
  object,
  parseQuery,
  record,
  refine,
  string,
} from 'liveparams'
import { fromOpenAPI, toJsonSchema, toOpenAPI } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { arrayOf, convert, documentWith, inQuery, INTEGER, objectOf, STRING } from './documents.ts'

const schema = {
  q: string({ default: '', minLength: 2, maxLength: 9, description: 'Search words' }),
  code: string({ pattern: /^[a-f]+$/i }),
  slug: string({ pattern: '^[a-z\\_]+$', allowReserved: true }),
  sort: string({ enum: ['new', 'old'], required: true }),
  page: integer({ name: 'p', aliases: ['pg'], default: 1, minimum: 1, maximum: Infinity }),
  ratio: number({ exclusiveMinimum: 0, exclusiveMaximum: 5, multipleOf: 0.5 }),
  id: bigint({ minimum: 1, maximum: 2n ** 64n, default: 2n ** 60n }),
  open: boolean({ default: true }),
  day: date(),
  at: dateTime({ default: new Date(0) }),
  key: bytes({ encoding: 'z-base32', length: 2, default: Uint8Array.of(0, 0) }),
  state: json({ default: new Set([1]) }),
  plain: json({ types: false }),
  tags: array(string(), { explode: false, default: ['a'], uniqueItems: true, maxItems: 3 }),
  pipes: array(integer(), { style: 'pipeDelimited' }),
  ids: array(bigint(), { style: 'brackets', default: [1n] }),
  order: array(object({ by: string({ required: true }), up: boolean() }), { style: 'brackets' }),
  color: object({ red: integer({ name: 'R', default: 0 }), G: integer({ aliases: ['g'] }) }, { default: { red: 9 } }),
  meta: record(json(), { style: 'deepObject' }),
}

const values = {
  ...{ q: 'a b', code: 'aF', slug: 'a_b', sort: 'new', page: 2, ratio: 1.5, id: 2n ** 64n, open: false },
  ...{ day: '2026-05-10', at: new Date(1), key: Uint8Array.of(1, 2), state: new Map([[1, 2]]), plain: { a: null } },
  ...{ tags: [], pipes: [1, 2], ids: [2n, 3n], order: [{ by: 'x', up: true }], color: { red: 1, G: 2 } },
  meta: { a: [1] },
}

const compile = (jsonSchema, Validator = Ajv2020) => addFormats(new Validator({ strict: true })).compile(jsonSchema)

describe.each(['3.0', '3.1', '3.2'])('fromOpenAPI of toOpenAPI, in %s,', version => {
  const text = JSON.stringify(documentWith(toOpenAPI(schema, { version }), { openapi: `${version}.0` }))
  const fallbacks = []
  const again = fromOpenAPI(text, 'op', { onFallback: fallback => fallbacks.push(fallback) })

  it('writes and reads the same URL', () => {
    const query = formatQuery(schema, values)
    expect(formatQuery(again, values)).toBe(query)
    expect(parseQuery(again, query)).toEqual({ values, issues: [] })
    expect(fallbacks).toEqual([])
  })

  it('reads any query alike, bad ones too', () => {
    const nested = ['p', 'pg', 'R', 'G', 'g', 'ids[]', 'order[0][by]', 'order[0][up]', 'meta[a]']
    const keys = fc.constantFrom(...Object.keys(schema), ...nested)
    const texts = fc.constantFrom(
      '',
      '0',
      '1',
      '5',
      '1.5',
      'a',
      'AF',
      'a,a',
      '1|2',
      'new',
      'no',
      '2026-05-10',
      '[1]',
      'yrby',
      '18446744073709551617',
    )
    const query = fc.array(fc.tuple(keys, texts)).map(pairs => pairs.map(pair => pair.join('=')).join('&'))
    const readsAlike = each => void expect(parseQuery(again, each)).toEqual(parseQuery(schema, each))
    fc.assert(fc.property(query, readsAlike), { seed: 7, numRuns: 400 })
  })
})

describe('toOpenAPI', () => {
  it('writes plain Parameter Objects where OpenAPI has the words', () => {
    const { q, sort, pipes, plain } = schema
    expect(toOpenAPI({ q, sort, pipes, shop: integer({ style: 'label' }), plain })).toStrictEqual([
      inQuery('q', { ...STRING, default: '', minLength: 2, maxLength: 9 }, { description: 'Search words' }),
      inQuery('sort', { ...STRING, enum: ['new', 'old'] }, { required: true }),
      inQuery('pipes', arrayOf(INTEGER), { style: 'pipeDelimited', explode: false }),
      { name: 'shop', in: 'path', required: true, style: 'label', schema: INTEGER },
      {
        name: 'plain',
        in: 'query',
        content: { 'application/json': { schema: { 'x-liveparams': expect.anything() } } },
      },
    ])
  })

  it('tells brackets in the standard style that has the same keys', () => {
    const { ids, order } = schema
    expect(toOpenAPI({ ids, order })).toMatchObject([
      { name: 'ids[]', style: 'form' },
      { name: 'order', style: 'deepObject' },
    ])
  })

  it('refuses what no document could say', () => {
    expect(() => toOpenAPI({ id: integer(), filter: object({ id: integer() }) })).toThrow('"id"')
    const tabs = convert([{ name: 'x', in: 'query', ...arrayOf(STRING), collectionFormat: 'tsv' }]).schema
    expect(() => toOpenAPI(tabs)).toThrow('x: OpenAPI 3 has no style')
  })
})

describe('toJsonSchema', () => {
  const asJson = {
    ...values,
    id: '18446744073709551616',
    at: '1970-01-01T00:00:00.001Z',
    key: 'yrby',
    state: {},
    ids: ['2'],
  }

  it.each([Ajv, Ajv2020])('is accepted by a strict Ajv, and accepts the values (draft %#)', Validator => {
    const validate = compile(toJsonSchema(schema), Validator)
    expect(validate(asJson) || validate.errors).toBe(true)
  })

  it.each([
    { q: 'a' },
    { sort: undefined },
    { sort: 'best' },
    { page: 1.5 },
    { ratio: 0 },
    { id: 'x' },
    { day: '2026-02-30' },
    { tags: ['a', 'a'] },
    { order: [{}] },
    { color: { R: 1 } },
    { other: 1 },
  ])('refuses %j', bad => {
    expect(compile(toJsonSchema(schema))(JSON.parse(JSON.stringify({ ...asJson, ...bad })))).toBe(false)
  })

  it('is JSON, and shares nothing with the codecs', () => {
    const described = toJsonSchema(schema)
    expect(JSON.parse(JSON.stringify(described))).toStrictEqual(described)
    described.properties.sort.enum.push('best')
    expect(parseQuery(schema, 'sort=best').issues).toHaveLength(1)
  })

  it('describes a custom value as its text, and a refined one as its first step takes it', () => {
    const { properties } = toJsonSchema({
      point: custom({ decode: text => text.split(':'), encode: parts => parts.join(':'), default: ['1', '2'] }),
      price: refine(string({ default: '1.5' }), parseFloat),
      size: refine(integer({ minimum: 1 }), z.number().max(9)),
      view: refine(json(), z.object({ zoom: z.number().nullable() })),
      when: refine(json(), z.date()),
    })
    expect(properties).toEqual({
      point: { type: 'string', default: '1:2' },
      price: { type: 'string', default: '1.5' },
      size: { type: 'integer', minimum: 1, maximum: 9 },
      view: objectOf({ zoom: { type: ['number', 'null'] } }, { required: ['zoom'] }),
      when: {},
    })
  })

  it('keeps what a form needs of a document', () => {
    const content = { 'application/json': { schema: objectOf({ n: INTEGER }) } }
    const converted = convert([
      inQuery('mail', { ...STRING, format: 'email' }, { description: 'Whose', required: true }),
      inQuery('odd', { ...STRING, format: 'odd' }),
      inQuery('f', undefined, { content }),
    ])
    expect(toJsonSchema(converted.schema)).toEqual(
      objectOf(
        { mail: { ...STRING, format: 'email', description: 'Whose' }, odd: STRING, f: objectOf({ n: INTEGER }) },
        { required: ['mail'], additionalProperties: false },
      ),
    )
  })
})
