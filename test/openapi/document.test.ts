// @vitest-environment node
import fc from 'fast-check'
import { parseQuery } from 'liveparams'
import { fromOpenAPI, listOperations, requestUrl, toJsonSchema } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { convert, documentWith, inQuery, ref, STRING } from './documents.ts'

const pets = documentWith([inQuery('größe', STRING)])
const text = JSON.stringify(pets, null, 2)

describe('a document as text', () => {
  it.each([
    ['as it is', text],
    ['with a byte-order mark', '\uFEFF' + text],
    ['with Windows line ends and blank lines around it', `\r\n${text.replaceAll('\n', '\r\n')}\r\n\r\n`],
  ])('is read %s', (_, saved) => {
    expect(Object.keys(fromOpenAPI(saved, 'op'))).toEqual(['größe'])
  })
})

describe('an error names', () => {
  it.each([
    ['an empty text', ' \n', 'is empty'],
    ['the line of broken JSON', text.replace('"op",', '"op"'), /not valid JSON.*line 11/],
    ['JSON that was cut short', text.slice(0, 100), 'not valid JSON'],
    ['YAML', '# Pets\r\nopenapi: 3.1.0\r\npaths: {}', 'is YAML'],
    ['a web page', '<!doctype html>', 'is HTML'],
    ['a URL', 'https://example.com/openapi.json', 'nothing is fetched'],
    ['UTF-16', Buffer.from('\uFEFF' + text, 'utf16le').toString(), 'UTF-16'],
    ['a legacy code page', Buffer.from(text, 'latin1').toString(), 'were lost; save the document as UTF-8'],
    ['a code fence', '```json\n' + text + '\n```', 'code fence'],
    [
      'a misspelt place',
      text.replace('"query"', '"Query"'),
      'größe of GET /pets is "in": "Query"; expected one of query',
    ],
    ['a promise', Promise.resolve(pets), 'await it'],
    ['a list', '[]', 'must be an object'],
    ['nothing', undefined, 'must be an object'],
    ['some other JSON', { name: 'pets' }, 'not an OpenAPI document'],
    ['an unknown version', { openapi: '4.0.0' }, '"4.0.0"'],
    ['paths of the wrong type', { openapi: '3.1.0', paths: [] }, '"paths"'],
    ['params of the wrong type', documentWith({}), 'The "parameters" of GET /pets must be a list'],
    ['a param with no name', documentWith([{ in: 'query' }]), 'at index 0 of GET /pets has no "name"'],
    ['a param with no place', documentWith([{ name: 'q' }]), 'The parameter q of GET /pets has no "in"'],
    [
      'a remote schema',
      documentWith([inQuery('q', { $ref: 'https://example.com/q.json' })]),
      '"https://example.com/q.json"',
    ],
    ['a param in another file', documentWith([{ $ref: 'common.json#/q' }]), '"common.json#/q" points outside'],
    ['a path in another file', { openapi: '3.1.0', paths: { '/pets': { $ref: 'pets.json' } } }, '"pets.json"'],
    [
      'a $ref to nothing',
      documentWith([inQuery('q', ref('toString'))]),
      '"#/components/schemas/toString" points to nothing',
    ],
    ['a $ref to itself', documentWith([{ $ref: '#/loop' }], { loop: { $ref: '#/loop' } }), '"#/loop" leads only back'],
    ['an unknown operation', { openapi: '3.1.0', paths: {} }, 'no operation "op"'],
  ])('%s', (_, document, message) => {
    expect(() => fromOpenAPI(document, 'op')).toThrow(message)
  })
})

describe('a param whose keywords have any values at all', () => {
  const types = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null']
  const junk = fc.constantFrom(
    null,
    true,
    false,
    0,
    -1,
    1.5,
    '',
    'a',
    '(',
    'date-time',
    'int64',
    [],
    [1, 'a'],
    [{}],
    {},
    { a: 1 },
  )
  const keywords = ['enum', 'const', 'default', 'format', 'pattern', 'minimum', 'multipleOf', 'maxItems', 'required']
  const { described } = fc.letrec(tie => {
    const child = fc.oneof({ maxDepth: 2 }, junk, tie('described'))
    const type = fc.constantFrom(...types)
    const nested = {
      items: child,
      additionalProperties: child,
      properties: fc.dictionary(fc.constantFrom('a', 'y'), child),
    }
    const unions = { allOf: fc.array(child, { maxLength: 2 }), oneOf: fc.array(child, { maxLength: 2 }) }
    const all = { ...Object.fromEntries(keywords.map(keyword => [keyword, junk])), ...nested, ...unions }
    const some = fc.tuple(
      fc.record({ ...all, type: fc.oneof(type, fc.array(type), junk) }),
      fc.subarray([...Object.keys(all), 'type']),
    )
    return { described: some.map(([whole, kept]) => Object.fromEntries(kept.map(key => [key, whole[key]]))) }
  })
  const styles = fc.constantFrom(undefined, 'form', 'deepObject', 'pipeDelimited', 'matrix', 'constructor', 5)
  const styling = fc.record({ style: styles, explode: junk })

  it('still gives a schema that can be read, described and sent', () => {
    function isUsable(x, y, options) {
      const document = documentWith([inQuery('x', x, options), inQuery('y', y, options)])
      const kept = new Set(['x', 'y'])
      const onFallback = ({ key, message }) => message.endsWith('it is left out') && kept.delete(key)
      const schema = fromOpenAPI(document, 'op', { onFallback })
      expect(Object.keys(parseQuery(schema, 'x=1&y[a]=2&a=3').values)).toEqual([...kept])
      expect(Object.keys(toJsonSchema(schema).properties)).toEqual([...kept])
      expect(requestUrl(document, 'op', { query: parseQuery(schema, '').values })).toBe('/pets')
    }
    fc.assert(fc.property(described, described, styling, isUsable), { seed: 7, numRuns: 300 })
  })
})

describe('listOperations', () => {
  const document = {
    openapi: '3.2.0',
    paths: {
      '/pets/{id}.{format}': { summary: 'A pet', get: { operationId: 'getPet', summary: 'Gets it' }, query: {} },
      '/twice': { put: { operationId: 'same' }, additionalOperations: { COPY: { operationId: 'same' } } },
      '/elsewhere': { $ref: 'other.json' },
      'x-note': { get: {} },
    },
  }

  it('gives each operation an id that fromOpenAPI takes', () => {
    const operations = listOperations(document)
    expect(operations.map(({ id }) => id)).toEqual(['getPet', 'QUERY /pets/{id}.{format}', 'PUT /twice', 'COPY /twice'])
    expect(operations[0]).toEqual({
      id: 'getPet',
      method: 'GET',
      path: '/pets/{id}.{format}',
      summary: 'Gets it',
      pathParams: ['id', 'format'],
    })
    expect(operations.map(({ id }) => fromOpenAPI(document, id))).toEqual([{}, {}, {}, {}])
  })

  it('leaves an id that two operations have to neither', () => {
    expect(() => fromOpenAPI(document, 'same')).toThrow('name one of PUT /twice, COPY /twice')
  })

  it('says why, if all paths are in other files', () => {
    expect(() => listOperations({ openapi: '3.1.0', paths: { '/a': { $ref: 'a.json' } } })).toThrow('"a.json"')
  })
})

it.each(['n/a', null, true])('reports a limit of %o, which it cannot check', minimum => {
  const { schema, fallbacks } = convert([
    inQuery('n', { type: 'integer', minimum, maximum: 9, exclusiveMaximum: true }),
  ])
  expect(fallbacks).toEqual([expect.stringContaining('its minimum is not a number')])
  expect(['n=-5', 'n=9'].map(query => parseQuery(schema, query).values.n)).toEqual([-5, undefined])
})
