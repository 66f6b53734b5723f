// @vitest-environment node
import { createParams, formatQuery, groupHandle, memorySource, parseQuery } from 'liveparams'
import { fromOpenAPI } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { arrayOf, convert, documentWith, inQuery, INTEGER, objectOf, ref, STRING } from './documents.ts'

const NUMBER = { type: 'number' }
const UUID = '123e4567-e89b-42d3-a456-426614174000'
const RGB = objectOf({ R: INTEGER, G: INTEGER })

function expectRoundTrip(schema, query, values) {
  expect(parseQuery(schema, query)).toEqual({ values, issues: [] })
  expect(formatQuery(schema, values)).toBe(query)
}

describe('a param', () => {
  // prettier-ignore
  it.each([
    ['a string', STRING, '007', '007', undefined],
    ['a bounded integer', { ...INTEGER, minimum: 1, maximum: 9 }, '9', 9, '10'],
    ['limits in quotes', { ...INTEGER, maximum: '9' }, '9', 9, '10'],
    ['an exclusive limit of 3.0', { ...NUMBER, minimum: 0, exclusiveMinimum: true }, '0.5', 0.5, '0'],
    ['an exclusive upper limit of 3.0', { ...NUMBER, maximum: 1, exclusiveMaximum: true }, '0.5', 0.5, '1'],
    ['an exclusive limit of 3.1', { ...NUMBER, exclusiveMaximum: 1 }, '0.5', 0.5, '1'],
    ['a boolean', { type: 'boolean' }, 'false', false, 'maybe'],
    ['an enum with no type', { enum: [1, 2] }, '2', 2, '3'],
    ['an enum of numbers for a string', { ...STRING, enum: [1, 2] }, '2', '2', '3'],
    ['a const', { const: 'a' }, 'a', 'a', 'b'],
    ['a pattern', { ...STRING, pattern: '^a', maxLength: 2 }, 'ab', 'ab', 'ba'],
    ['a date', { ...STRING, format: 'date' }, '2026-05-10', '2026-05-10', '2026-02-30'],
    ['a date-time', { ...STRING, format: 'date-time' }, '1970-01-01T00%3A00%3A00.000Z', new Date(0), 'noon'],
    ['a uuid', { ...STRING, format: 'uuid' }, UUID, UUID, '123'],
    ['an int32', { ...INTEGER, format: 'int32' }, '2147483647', 2147483647, '2147483648'],
    ['an int64', { ...INTEGER, format: 'int64' }, '2147483648', 2147483648, '9007199254740993'],
    ['nullable of 3.0', { ...INTEGER, nullable: true, enum: [1, null] }, '1', 1, 'null'],
    ['a list of types with null', { type: ['null', 'integer'], minimum: 1 }, '1', 1, '0'],
    ['a null branch', { anyOf: [{ ...INTEGER, minimum: 1 }, { type: 'null' }] }, '1', 1, '0'],
    ['a union of consts', { oneOf: [{ const: 'a' }, { const: 'b' }] }, 'b', 'b', 'c'],
    ['an integer or a number', { type: ['integer', 'number'] }, '1.5', 1.5, 'x'],
    ['one value or a list', { oneOf: [INTEGER, arrayOf(INTEGER)] }, '1', [1], 'x'],
    ['the tighter limit of allOf', { allOf: [{ ...NUMBER, maximum: 5 }, { ...INTEGER, maximum: 9 }] }, '5', 5, '6'],
    ['the narrower type of allOf', { allOf: [NUMBER, INTEGER] }, '5', 5, '5.5'],
    ['the shared members of allOf', { allOf: [{ enum: ['a', 'b'] }, { enum: ['b', 'c'] }] }, 'b', 'b', 'a'],
    ['both patterns of allOf', { allOf: [{ pattern: '^a' }, { pattern: 'z$' }] }, 'abz', 'abz', 'ab'],
    ['both factors of allOf', { ...INTEGER, allOf: [{ multipleOf: 4 }, { multipleOf: 6 }] }, '12', 12, '6'],
    ['the limits of a list', arrayOf(INTEGER, { maxItems: 2, uniqueItems: true }), '1&x=2', [1, 2], '1&x=1'],
  ])('follows %s', (_, described, text, value, bad) => {
    const { schema, fallbacks } = convert([inQuery('x', described)])
    expectRoundTrip(schema, `x=${text}`, { x: value })
    if (bad) expect(parseQuery(schema, `x=${bad}`).issues).toHaveLength(1)
    expect(fallbacks).toEqual([])
  })

  it.each([
    [{}, arrayOf(INTEGER), 'x=1&x=2', [1, 2]],
    [{ explode: false }, arrayOf(INTEGER), 'x=1,2', [1, 2]],
    [{ style: 'spaceDelimited' }, arrayOf(INTEGER), 'x=1%202', [1, 2]],
    [{ style: 'pipeDelimited' }, arrayOf(INTEGER), 'x=1%7C2', [1, 2]],
    [{ style: 'pipeDelimited', explode: true }, arrayOf(INTEGER), 'x=1&x=2', [1, 2]],
    [{ style: 'pipeDelimited' }, INTEGER, 'x=1', 1],
    [{ style: 'deepObject' }, arrayOf(INTEGER), 'x[]=1&x[]=2', [1, 2]],
    [{}, RGB, 'R=1&G=2', { R: 1, G: 2 }],
    [{}, objectOf({ ids: arrayOf(INTEGER) }), 'ids=1&ids=2', { ids: [1, 2] }],
    [{}, { additionalProperties: INTEGER }, 'any=1', { any: 1 }],
    [{}, { allOf: [RGB, objectOf({ B: INTEGER })] }, 'R=1&B=3', { R: 1, B: 3 }],
    [{}, { oneOf: [RGB, objectOf({ B: INTEGER })] }, 'B=3', { B: 3 }],
    [{ explode: false }, RGB, 'x=R,1,G,2', { R: 1, G: 2 }],
    [{ style: 'deepObject', explode: false }, objectOf({ c: RGB }), 'x%5Bc%5D%5BR%5D=1', { c: { R: 1 } }],
    [{ allowReserved: true }, STRING, 'x=a/b', 'a/b'],
  ])('is written with %j, for %j, as %s', (styling, described, query, value) => {
    expectRoundTrip(convert([inQuery('x', described, styling)]).schema, query, { x: value })
  })

  it.each([
    [undefined, 'x=1,2'],
    ['csv', 'x=1,2'],
    ['ssv', 'x=1%202'],
    ['tsv', 'x=1%092'],
    ['pipes', 'x=1%7C2'],
    ['multi', 'x=1&x=2'],
  ])("in Swagger's collectionFormat %s is %s", (collectionFormat, query) => {
    const parameter = { name: 'x', in: 'query', required: true, ...arrayOf(INTEGER), collectionFormat }
    expectRoundTrip(convert([parameter], { swagger: '2.0' }).schema, query, { x: [1, 2] })
  })

  it.each([
    [{ ...INTEGER, default: 20 }, 20],
    [{ ...INTEGER, default: '20' }, 20],
    [{ ...INTEGER, minimum: 1, default: 0 }, 0],
    [{ ...STRING, default: 20 }, '20'],
    [{ ...STRING, default: null }, undefined],
    [{ type: 'boolean', default: 'false' }, false],
    [{ ...STRING, format: 'date-time', default: '1970-01-01T00:00:00Z' }, new Date(0)],
    [arrayOf(STRING, { default: [] }), []],
    [arrayOf(STRING, { default: 'a,b' }), ['a', 'b']],
    [{ allOf: [{ ...INTEGER, default: 1 }], default: 2 }, 2],
  ])('takes its default from %j', (described, value) => {
    const { schema, fallbacks } = convert([inQuery('x', described)])
    expectRoundTrip(schema, '', { x: value })
    expect(fallbacks).toEqual([])
  })

  it('is an issue when it is required and missing', () => {
    const { schema } = convert([inQuery('x', STRING, { required: true })])
    expect(parseQuery(schema, '').issues).toEqual([{ key: 'x', message: 'x: expected a value, found none' }])
  })

  it('can keep a date-time as its text and an int64 as a bigint', () => {
    const parameters = [
      inQuery('at', { ...STRING, format: 'date-time' }),
      inQuery('id', { ...INTEGER, format: 'int64' }),
    ]
    const { schema } = convert(parameters, {}, { dateTime: 'string', int64: 'bigint' })
    const values = { at: '2026-05-10T14:30:00.123456+02:00', id: 9007199254740993n }
    expectRoundTrip(schema, 'at=2026-05-10T14%3A30%3A00.123456%2B02%3A00&id=9007199254740993', values)
    expect(parseQuery(schema, 'at=2026-05-10T14:30:00+02:00').values.at).toBe('2026-05-10T12:30:00.000Z')
    expect(parseQuery(schema, 'at=noon').issues).toHaveLength(1)
  })

  it('may be called __proto__', () => {
    const { values } = parseQuery(convert([inQuery('__proto__', INTEGER)]).schema, '__proto__=1')
    expect(Object.entries(values)).toEqual([['__proto__', 1]])
  })
})

describe('JSON content', () => {
  const Filter = objectOf(
    {
      n: { ...INTEGER, minimum: 1 },
      s: { type: ['string', 'null'] },
      u: { oneOf: [INTEGER, arrayOf(STRING, { maxItems: 1 })] },
      not: ref('Filter'),
    },
    { required: ['n'], additionalProperties: false },
  )
  const parameter = {
    name: 'f',
    in: 'query',
    content: { 'application/json; charset=utf-8': { schema: ref('Filter') } },
  }
  const { schema } = convert([parameter], { components: { schemas: { Filter } } })
  const queryFor = value => `f=${encodeURIComponent(JSON.stringify(value))}`

  it('is read and written as plain JSON, through a schema that contains itself', () => {
    const f = { n: 1, s: null, u: ['a'], not: { n: 2, not: { n: 3 } } }
    expectRoundTrip(schema, queryFor(f), { f })
  })

  it.each([
    [{ n: 0 }, 'f[n]: expected at least 1, found 0'],
    [{ n: '1' }, 'f[n]: expected an integer'],
    [{}, 'f: expected the property n'],
    [{ n: 1, u: ['a', 'b'] }, 'f[u]: expected a match for one of its schemas'],
    [{ n: 1, other: 1 }, 'f: expected only declared properties, found "other"'],
    [[], 'f: expected an object'],
  ])('refuses %j both ways', (f, message) => {
    expect(parseQuery(schema, queryFor(f))).toEqual({
      values: {},
      issues: [{ key: 'f', message: expect.stringContaining(message) }],
    })
    expect(() => formatQuery(schema, { f })).toThrow(message)
  })
})

describe('what cannot be followed', () => {
  const DEEP = { style: 'deepObject' }
  // prettier-ignore
  it.each([
    [inQuery('x', { oneOf: [INTEGER, STRING] }), 'x=1', '1', 'x: it may be integer or string, so it is read as text'],
    [inQuery('x', undefined), 'x=1', '1', 'x: its schema has no type'],
    [inQuery('x', { type: 'file' }), 'x=1', '1', 'x: its type is file'],
    [inQuery('x', { type: 'array' }), 'x=1', ['1'], 'x[]: its schema has no type'],
    [inQuery('x', { prefixItems: [INTEGER] }), 'x=1', ['1'], 'x[]: its items differ by position'],
    [inQuery('x', arrayOf(RGB)), 'x=1', ['1'], 'x[]: its style cannot hold a nested object'],
    [inQuery('x', objectOf({ n: INTEGER, c: RGB })), 'n=1&c=2', { n: 1, c: '2' }, 'x[c]: its style cannot hold'],
    [inQuery('x', { anyOf: [RGB, INTEGER] }, DEEP), 'x%5BR%5D=1', { R: '1' }, 'x: it may be object or integer'],
    [inQuery('x', { anyOf: [RGB, INTEGER] }, DEEP), 'x=1', '1', 'x: it may be object or integer'],
    [inQuery('x', undefined, { content: { 'text/xml': {} } }), 'x=1', '1', 'x: its content is text/xml'],
    [inQuery('x', { ...STRING, pattern: '(?i)a' }), 'x=A', 'A', "x: its pattern (?i)a is not JavaScript's"],
    [inQuery('x', { ...STRING, pattern: '\\Aa\\z' }), 'x=a', 'a', "is not JavaScript's"],
    [inQuery('x', { ...INTEGER, default: 'all' }), '', undefined, 'x: its default "all" does not fit it'],
    [inQuery('x', { enum: ['a'], default: 'b' }), '', undefined, 'x: its default "b" does not fit it'],
    [inQuery('x', INTEGER, { style: 'simple' }), 'x=1', 1, 'x: the style simple does not apply here'],
    [inQuery('x', { ...RGB, additionalProperties: true }), 'R=1', { R: 1 }, 'x: it allows further properties'],
  ])('stays usable and is reported: %j', (parameter, query, value, message) => {
    const { schema, fallbacks } = convert([parameter])
    expectRoundTrip(schema, query, { x: value })
    expect(fallbacks).toEqual([expect.stringContaining(message)])
  })

  it('is text from where a schema contains itself, by $ref or as an object', () => {
    const cyclic = objectOf({ n: INTEGER })
    cyclic.properties.next = cyclic
    for (const Node of [objectOf({ n: INTEGER, next: ref('Node') }), cyclic]) {
      const { schema, fallbacks } = convert([inQuery('x', ref('Node'), DEEP)], { components: { schemas: { Node } } })
      expect(parseQuery(schema, 'x[n]=1&x[next][next][n]=3').values).toEqual({
        x: { n: 1, next: { next: { n: '3' } } },
      })
      expect(fallbacks).toEqual(['x[next]: its schema contains itself, so it is read as text'])
    }
  })

  it('is cut off where schemas all refer to each other', () => {
    const names = Array.from({ length: 30 }, (_, index) => `s${index}`)
    const links = Object.fromEntries(names.map(name => [name, ref(name)]))
    const schemas = Object.fromEntries(names.map(name => [name, objectOf({ ...links, n: INTEGER })]))
    const { schema, fallbacks } = convert([inQuery('x', ref('s0'), DEEP)], { components: { schemas } })
    expect(parseQuery(schema, 'x[n]=1&x[s29][n]=2').values).toEqual({ x: { n: 1, s29: { n: '2' } } })
    expect(fallbacks).toContain('x[s29]: its schema is too large, so it is read as text')
  })

  it('gives way where two params claim one key', () => {
    const { schema, fallbacks } = convert([
      inQuery('color', RGB),
      inQuery('R', STRING),
      inQuery('ids', arrayOf(INTEGER)),
      inQuery('ids[]', arrayOf(INTEGER)),
    ])
    expectRoundTrip(schema, 'G=2&R=r&ids=3&ids%5B%5D=4', { color: { G: 2 }, R: 'r', ids: '3', 'ids[]': [4] })
    expect(fallbacks.sort()).toEqual([
      expect.stringMatching(/^color: .* R, so/),
      expect.stringMatching(/^ids: .*as text/),
    ])
  })
})

describe('an operation', () => {
  it("has its path's params, overridden by its own, and no others than the query's", () => {
    const document = documentWith([inQuery('b', INTEGER), { name: 'a', in: 'header', schema: { $ref: 'other.json' } }])
    document.paths['/pets'].parameters = [inQuery('a', INTEGER), inQuery('b', STRING)]
    expect(parseQuery(fromOpenAPI(document, 'op'), 'a=1&b=2').values).toStrictEqual({ a: 1, b: 2 })
  })

  it('follows $refs to path items, params, anchors and escaped names', () => {
    const parameters = [{ $ref: '#/components/parameters/first' }, inQuery('b', { $ref: '#count' })]
    const components = {
      pathItems: { pets: { get: { parameters } } },
      parameters: {
        first: { $ref: '#/components/parameters/a' },
        a: inQuery('a', { ...ref('a~1b~0%20c+'), default: 5 }),
      },
      schemas: { 'a/b~ c+': INTEGER, other: { $anchor: 'count', ...INTEGER } },
    }
    const document = { openapi: '3.1.0', paths: { '/pets': { $ref: '#/components/pathItems/pets' } }, components }
    expect(parseQuery(fromOpenAPI(document, 'get /pets'), 'b=2').values).toEqual({ a: 5, b: 2 })
  })

  it("has the fields of OpenAPI 3.2's querystring form as its params", () => {
    const form = {
      schema: objectOf({ ids: arrayOf(INTEGER), color: RGB, q: STRING }, { required: ['q'] }),
      encoding: { ids: { explode: false } },
    }
    const whole = content => [{ name: 'all', in: 'querystring', content }]
    const { schema } = convert(whole({ 'application/x-www-form-urlencoded': form }), { openapi: '3.2.0' })
    expectRoundTrip(schema, 'ids=1,2&color=%7B%22R%22%3A1%7D&q=a', { ids: [1, 2], color: { R: 1 }, q: 'a' })
    expect(parseQuery(schema, '').issues).toMatchObject([{ key: 'q' }])
    expect(convert(whole({ 'application/json': {} }))).toEqual({
      schema: {},
      fallbacks: [expect.stringContaining('left out')],
    })
  })

  it('binds to a store, and counts as the same declaration when it is converted again', async () => {
    const at = inQuery('at', { ...STRING, format: 'date-time' })
    const json = inQuery('f', undefined, { content: { 'application/json': { schema: RGB } } })
    const declare = () => convert([inQuery('ids', arrayOf(INTEGER)), at, json], {}, { dateTime: 'string' }).schema
    const source = memorySource('/pets')
    const store = createParams({ source })
    const handle = groupHandle(declare(), { store })
    await handle.setValue({ ids: [1, 2] })
    expect(source.url).toBe('/pets?ids=1&ids=2')
    expect(groupHandle(declare(), { store, reuse: handle })).toBe(handle)
  })
})
