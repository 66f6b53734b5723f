// @vitest-environment node
import { parseQuery } from 'liveparams'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { arrayOf, convert, inQuery, INTEGER, objectOf, ref, STRING } from './documents.ts'

const LIST = arrayOf(INTEGER)
const OBJECT = objectOf({ a: INTEGER, b: INTEGER })
const ONE = { ...INTEGER, maximum: 1 }
const components = {
  schemas: { one: ONE, named: { ...ONE, $anchor: 'a', $dynamicAnchor: 'b', $id: '#c', id: '#d' } },
}

/** A schema that uses the keyword, a value that it takes, and one that the keyword refuses. */
const FOLLOWED = {
  type: [INTEGER, 1, 'a'],
  enum: [{ enum: [1] }, 1, 2],
  const: [{ const: 1 }, 1, 2],
  format: [{ ...STRING, format: 'date' }, '2026-05-10', 'a'],
  minimum: [{ ...INTEGER, minimum: 1 }, 1, 0],
  maximum: [ONE, 1, 2],
  exclusiveMinimum: [{ ...INTEGER, exclusiveMinimum: 0 }, 1, 0],
  exclusiveMaximum: [{ ...INTEGER, exclusiveMaximum: 2 }, 1, 2],
  multipleOf: [{ ...INTEGER, multipleOf: 2 }, 2, 3],
  minLength: [{ ...STRING, minLength: 2 }, 'ab', 'a'],
  maxLength: [{ ...STRING, maxLength: 1 }, 'a', 'ab'],
  pattern: [{ ...STRING, pattern: '^a' }, 'a', 'b'],
  items: [arrayOf(ONE), [1], [2]],
  minItems: [{ ...LIST, minItems: 2 }, [1, 2], [1]],
  maxItems: [{ ...LIST, maxItems: 1 }, [1], [1, 2]],
  uniqueItems: [{ ...LIST, uniqueItems: true }, [1, 2], [1, 1]],
  properties: [objectOf({ a: ONE }), { a: 1 }, { a: 2 }],
  required: [{ ...OBJECT, required: ['a'] }, { a: 1 }, { b: 1 }],
  additionalProperties: [{ additionalProperties: ONE }, { a: 1 }, { a: 2 }],
  allOf: [{ allOf: [INTEGER, ONE] }, 1, 2],
  anyOf: [{ anyOf: [{ const: 1 }, { const: 3 }] }, 1, 2],
  oneOf: [{ oneOf: [{ const: 1 }, { const: 3 }] }, 1, 2],
  $ref: [ref('one'), 1, 2],
  $anchor: [{ $ref: '#a' }, 1, 2],
  $dynamicAnchor: [{ $ref: '#b' }, 1, 2],
  $id: [{ $ref: '#c' }, 1, 2],
  id: [{ $ref: '#d' }, 1, 2],
}

/** The schema that the keyword is added to, and its value. */
const REPORTED = {
  not: [INTEGER, ONE],
  if: [INTEGER, ONE],
  then: [INTEGER, ONE],
  else: [INTEGER, ONE],
  $dynamicRef: [INTEGER, '#b'],
  $recursiveRef: [INTEGER, '#'],
  contains: [LIST, ONE],
  minContains: [LIST, 1],
  maxContains: [LIST, 1],
  additionalItems: [LIST, false],
  unevaluatedItems: [LIST, false],
  prefixItems: [LIST, [ONE], 'its items differ by position'],
  patternProperties: [OBJECT, { '^a': ONE }],
  propertyNames: [OBJECT, { maxLength: 1 }],
  minProperties: [OBJECT, 1],
  maxProperties: [OBJECT, 1],
  dependencies: [OBJECT, { a: ['b'] }],
  dependentRequired: [OBJECT, { a: ['b'] }],
  dependentSchemas: [OBJECT, { a: { required: ['b'] } }],
  unevaluatedProperties: [OBJECT, false],
}

/** These refuse no value. The last five are OpenAPI's own. */
const ANNOTATIONS = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  $vocabulary: {},
  $recursiveAnchor: true,
  $comment: 'a',
  $defs: { a: { not: {} } },
  definitions: { a: { not: {} } },
  title: 'a',
  description: 'a',
  default: 'a',
  deprecated: true,
  readOnly: true,
  writeOnly: true,
  examples: ['a'],
  contentEncoding: 'base64',
  contentMediaType: 'text/csv',
  contentSchema: {},
  nullable: true,
  example: 'a',
  discriminator: { propertyName: 'a' },
  xml: { name: 'a' },
  externalDocs: { url: 'https://example.com' },
}

function bracketPairs(key, value) {
  if (typeof value !== 'object') return [[key, String(value)]]
  return Object.entries(value).flatMap(([name, part]) => bracketPairs(`${key}[${name}]`, part))
}

const PLACES = {
  'in a style': {
    parameterOf: schema => inQuery('x', schema, { style: 'deepObject' }),
    pairsOf: value => bracketPairs('x', value),
  },
  'in a property': {
    parameterOf: schema => inQuery('x', objectOf({ p: schema }), { style: 'deepObject' }),
    pairsOf: value => bracketPairs('x[p]', value),
  },
  'in JSON': {
    parameterOf: schema => inQuery('x', undefined, { content: { 'application/json': { schema } } }),
    pairsOf: value => [['x', JSON.stringify(value)]],
  },
}

it("the tables have every keyword of JSON Schema's own meta-schemas", () => {
  const read = file => JSON.parse(readFileSync(`node_modules/ajv/dist/refs/${file}`, 'utf8'))
  const vocabularies = draft => read(`${draft}/schema.json`).allOf.map(({ $ref }) => `${draft}/${$ref}.json`)
  const files = [
    'json-schema-draft-06.json',
    'json-schema-draft-07.json',
    ...['json-schema-2019-09', 'json-schema-2020-12'].flatMap(vocabularies),
  ]
  const keywords = new Set(files.flatMap(file => Object.keys(read(file).properties)))
  const listed = Object.keys({ ...FOLLOWED, ...REPORTED, ...ANNOTATIONS })
  // What is left is draft 4's `id`, and OpenAPI's own.
  expect(listed.filter(keyword => !keywords.delete(keyword))).toEqual(['id', ...Object.keys(ANNOTATIONS).slice(-5)])
  expect([...keywords]).toEqual([])
})

describe.each(Object.entries(PLACES))('%s', (_, { parameterOf, pairsOf }) => {
  function use(described) {
    const { schema, fallbacks } = convert([parameterOf(described)], { components })
    return { fallbacks, accepts: value => !parseQuery(schema, new URLSearchParams(pairsOf(value))).issues.length }
  }

  it.each(Object.entries(FOLLOWED))('%s is followed', (_, [described, good, bad]) => {
    const { fallbacks, accepts } = use(described)
    expect([fallbacks, accepts(good), accepts(bad)]).toEqual([[], true, false])
  })

  it.each(Object.entries(REPORTED))('%s is reported', (keyword, [base, value, message = `"${keyword}"`]) => {
    expect(use({ ...base, [keyword]: value }).fallbacks).toContainEqual(expect.stringContaining(message))
  })

  it.each(Object.entries(ANNOTATIONS))('%s refuses nothing', (keyword, value) => {
    const { fallbacks, accepts } = use({ ...STRING, [keyword]: value })
    expect([fallbacks, accepts('b')]).toEqual([[], true])
  })

  it('an enum beside a list is for its items', () => {
    const { fallbacks, accepts } = use({ ...arrayOf(STRING), enum: ['a', 'b'] })
    expect([fallbacks, accepts(['b', 'a']), accepts(['a', 'c'])]).toEqual([[], true, false])
  })

  it.each([
    [{ ...STRING, enum: 'a,b' }, 'its enum is not a list'],
    [{ ...STRING, enum: [] }, 'its enum is not a list'],
    [{ ...STRING, pattern: 5 }, 'its pattern is not text'],
    [{ ...STRING, required: true }, 'its required is not a list'],
    [{ ...STRING, oneOf: {} }, 'its oneOf is not a list'],
    [{ ...STRING, allOf: [false] }, 'its schema is false'],
    [{ ...INTEGER, multipleOf: 0 }, 'its multipleOf is not a number above 0'],
    [{ ...LIST, uniqueItems: 'true' }, 'its uniqueItems is not true or false'],
    [{ ...STRING, maximum: 5 }, 'its maximum is not checked for the type string'],
    [{ ...INTEGER, pattern: '^1' }, 'its pattern is not checked for the type integer'],
    [{ ...LIST, maxLength: 1 }, 'its maxLength is not checked for the type array'],
    [{ ...STRING, format: 'date', pattern: '^2' }, 'its pattern is not checked for the format date'],
    [{ allOf: [STRING, INTEGER] }, 'more than one type'],
    [{ type: 'number', multipleOf: 0.2, allOf: [{ multipleOf: 0.3 }] }, 'more than one multipleOf'],
    [{ oneOf: [INTEGER, ONE] }, 'its oneOf is read as anyOf'],
    [
      {
        anyOf: [
          { ...INTEGER, not: ONE },
          { ...INTEGER, not: ONE },
        ],
      },
      '"not"',
    ],
  ])('%j is reported, once', (described, message) => {
    expect(use(described).fallbacks).toEqual([expect.stringContaining(message)])
  })
})

it.each([
  [{ type: 'boolean', enum: [true] }, 'x: its enum is not checked for the type boolean'],
  [{ ...LIST, enum: [[1, 2]] }, 'x: its enum is not checked for the type array'],
  [{ ...OBJECT, const: { a: 1 } }, 'x: its enum is not checked for the type object'],
  [{ ...OBJECT, required: ['c'] }, 'x: it requires c without declaring it'],
  [{ anyOf: [ONE, { ...INTEGER, minimum: 9 }] }, 'x: its branches differ in maximum and minimum'],
  [{ allOf: [{ ...STRING, enum: ['a'] }, { enum: ['b'] }] }, 'x: its enums have no member in common'],
  [arrayOf({ ...INTEGER, not: ONE }), 'x[]: its keyword "not" is not checked'],
])('what no codec for text can check is reported: %j', (described, message) => {
  expect(convert([inQuery('x', described)]).fallbacks).toEqual([expect.stringContaining(message)])
})

it.each([
  [{ explode: 'no' }, 'its explode is not true or false'],
  [{ required: 1 }, 'its required is not true or false'],
  [{ allowReserved: 'yes' }, 'its allowReserved is not true or false'],
  [{ allowEmptyValue: 'yes' }, 'its allowEmptyValue is not true or false'],
  [{ style: 5 }, 'its style is not text'],
  [{ collectionFormat: 'brackets' }, 'its collectionFormat brackets is not known'],
  [{ default: [1] }, 'its default stands outside its schema'],
  [{ maxItems: 1 }, 'its maxItems stands outside its schema'],
  [{ content: { 'application/json': {} } }, 'only application/json is used'],
])("a param's own %j is reported", (fields, message) => {
  expect(convert([inQuery('x', LIST, fields)]).fallbacks).toEqual([expect.stringContaining(message)])
})

it("a keyword is reported in Swagger's params, and in the fields of a querystring", () => {
  const swagger = convert([{ name: 'x', in: 'query', required: true, ...INTEGER, not: ONE }], { swagger: '2.0' })
  const content = { 'application/x-www-form-urlencoded': { schema: objectOf({ x: { ...INTEGER, not: ONE } }) } }
  const form = convert([{ name: 'all', in: 'querystring', content }])
  expect([...swagger.fallbacks, ...form.fallbacks]).toEqual(Array(2).fill('x: its keyword "not" is not checked'))
})

it.each([{ dateTime: 'date' }, { int64: 'BigInt' }, { freeForm: 'false' }])('the option %j is refused', options => {
  expect(() => convert([], {}, options)).toThrow(`${Object.keys(options)[0]}: expected`)
})
