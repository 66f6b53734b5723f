// @vitest-environment node
import fc from 'fast-check'
import { ParamError } from 'liveparams'
import { requestUrl } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { arrayOf, documentWith, inPath, inQuery, INTEGER, objectOf, STRING } from './documents.ts'

const LIST = arrayOf(STRING)
const RGB = objectOf({ R: INTEGER, G: INTEGER })

const withQuery = (parameter, x) => requestUrl(documentWith([parameter]), 'op', { query: { x } })
const withPath = (parameter, x, path = '/a/{x}/z') =>
  requestUrl(documentWith([parameter], { path }), 'op', { path: { x } })

function expectRefusal(task, message) {
  expect(task).toThrow(
    expect.objectContaining({ name: 'ParamError', key: 'x', message: expect.stringContaining(message) }),
  )
}

describe('the server', () => {
  const variables = { region: { default: 'eu', enum: ['eu', 'us'] } }
  const servers = [{ url: 'https://{region}.example.com/v1/', variables }, { url: '/sandbox' }]
  const document = documentWith([], { servers })

  it.each([
    [undefined, 'https://eu.example.com/v1/pets'],
    [{ variables: { region: 'us' } }, 'https://us.example.com/v1/pets'],
    [{ server: 1 }, '/sandbox/pets'],
    [{ server: servers[0].url }, 'https://eu.example.com/v1/pets'],
    [{ server: 'http://localhost:3000/' }, 'http://localhost:3000/pets'],
  ])('with %j is %s', (options, url) => {
    expect(requestUrl(document, 'op', options)).toBe(url)
  })

  it('is refused if it is unknown, or a variable is', () => {
    expect(() => requestUrl(document, 'op', { server: 2 })).toThrow('no server with a "url" at index 2')
    expect(() => requestUrl(document, 'op', { variables: { region: 'x' } })).toThrow('region: expected one of eu, us')
    expect(() => requestUrl(document, 'op', { server: '/{constructor}' })).toThrow('constructor: expected a value')
  })

  it("is the operation's, else its path's", () => {
    const nested = documentWith([], { servers })
    nested.paths['/pets'].servers = [{ url: '/path' }]
    expect(requestUrl(nested, 'op')).toBe('/path/pets')
    nested.paths['/pets'].get.servers = [{ url: '/operation' }]
    expect(requestUrl(nested, 'op')).toBe('/operation/pets')
  })

  it.each([
    [{ host: 'example.com', basePath: '/v2', schemes: ['http', 'https'] }, 'https://example.com/v2/pets'],
    [{ host: 'example.com:8080', schemes: ['http'] }, 'http://example.com:8080/pets'],
    [{ basePath: '/' }, '/pets'],
  ])('in Swagger with %j is %s', (fields, url) => {
    expect(requestUrl(documentWith([], { swagger: '2.0', ...fields }), 'op')).toBe(url)
  })
})

describe('a path param', () => {
  it.each([
    ['simple', false, ['blue', 'a,b', 'R,1,G,2']],
    ['simple', true, ['blue', 'a,b', 'R=1,G=2']],
    ['label', false, ['.blue', '.a,b', '.R,1,G,2']],
    ['label', true, ['.blue', '.a.b', '.R=1.G=2']],
    ['matrix', false, [';x=blue', ';x=a,b', ';x=R,1,G,2']],
    ['matrix', true, [';x=blue', ';x=a;x=b', ';R=1;G=2']],
  ])('is written in the style %s with explode %s', (style, explode, segments) => {
    const write = (schema, value) => withPath(inPath('x', schema, { style, explode }), value)
    const urls = [write(STRING, 'blue'), write(LIST, ['a', 'b']), write(RGB, { R: 1, G: 2 })]
    expect(urls).toEqual(segments.map(segment => `/a/${segment}/z`))
  })

  it.each([
    [INTEGER, '42', '42'],
    [INTEGER, 0, '0'],
    [STRING, 42, '42'],
    [{ type: 'boolean' }, false, 'false'],
    [{ ...INTEGER, format: 'int64' }, '9007199254740993', '9007199254740993'],
    [{ oneOf: [INTEGER, STRING] }, 42, '42'],
    [arrayOf(INTEGER), '1,2', '1,2'],
    [{ ...STRING, format: 'date-time' }, new Date(0), '1970-01-01T00%3A00%3A00.000Z'],
    [{ ...STRING, default: 'main' }, undefined, 'main'],
    [STRING, '../b?c#d\\e', '..%2Fb%3Fc%23d%5Ce'],
    [STRING, '%2e%2e', '%252e%252e'],
    [STRING, '...', '...'],
  ])('of %j takes %s', (schema, value, segment) => {
    expect(withPath(inPath('x', schema), value)).toBe(`/a/${segment}/z`)
  })

  it.each([
    ['csv', '1,2'],
    ['ssv', '1%202'],
    ['pipes', '1%7C2'],
    ['tsv', '1%092'],
  ])("is written in Swagger's %s", (collectionFormat, segment) => {
    expect(withPath({ name: 'x', in: 'path', ...arrayOf(INTEGER), collectionFormat }, [1, 2])).toBe(`/a/${segment}/z`)
  })

  it.each([
    [inPath('x', STRING), undefined, 'required param'],
    [inPath('other', STRING), undefined, 'required param'],
    [inPath('x', STRING), '', 'required param'],
    [inPath('x', LIST), [], 'required param'],
    [inPath('x', LIST), [''], 'required param'],
    [inPath('x', RGB), {}, 'required param'],
    [inPath('x', STRING), '.', 'another path'],
    [inPath('x', STRING), '..', 'another path'],
    [inPath('x', LIST), ['..'], 'another path'],
    [inPath('x', STRING, { style: 'label' }), '.', 'another path'],
    [inPath('x', LIST, { style: 'label', explode: true }), ['1.5'], 'cannot send "."'],
    [inPath('x', INTEGER), '4x', 'expected an integer'],
    [inPath('x', STRING), NaN, 'expected a string'],
  ])('%j refuses %j', (parameter, value, message) => {
    expectRefusal(() => withPath(parameter, value), message)
  })

  it('cannot make a dot segment together with the text beside it', () => {
    expectRefusal(() => withPath(inPath('x', STRING), '.', '/a/{x}./z'), 'another path')
  })

  it('never leaves its segment', () => {
    const pieces = fc.constantFrom('.', '/', '\\', '%', '2e', '2F', '?', '#', ';', ',', ' ', '\t', '\n', 'a', '@', ':')
    const text = fc.string({ unit: pieces, maxLength: 4 })
    const styling = fc.record({
      style: fc.constantFrom('simple', 'label', 'matrix'),
      explode: fc.boolean(),
      allowReserved: fc.boolean(),
    })
    let written = 0
    const staysInside = (value, options) => {
      let url
      try {
        url = withPath(inPath('x', Array.isArray(value) ? LIST : STRING, options), value)
      } catch (error) {
        return void expect(error).toBeInstanceOf(ParamError)
      }
      written++
      expect(new URL(url, 'http://localhost').href).toMatch(/^http:\/\/localhost\/a\/[^/?#]+\/z$/)
    }
    fc.assert(fc.property(fc.oneof(text, fc.array(text, { maxLength: 2 })), styling, staysInside), {
      seed: 7,
      numRuns: 1000,
    })
    expect(written).toBeGreaterThan(500)
  })
})

describe('a query param', () => {
  const REQUIRED = { required: true }
  const JSON_CONTENT = { content: { 'application/json': {} } }

  it.each([
    ['a default', inQuery('x', { ...INTEGER, default: 1 }), 1, ''],
    ['a required default', inQuery('x', { ...INTEGER, default: 1 }, REQUIRED), undefined, '?x=1'],
    ['null', inQuery('x', INTEGER), null, ''],
    ['zero', inQuery('x', INTEGER, REQUIRED), 0, '?x=0'],
    ['an empty text', inQuery('x', STRING), '', ''],
    ['an empty text that is allowed', inQuery('x', STRING, { allowEmptyValue: true }), '', '?x='],
    ['an empty text over a default', inQuery('x', { ...STRING, default: 'a' }), '', '?x='],
    ['an empty list', inQuery('x', LIST), [], ''],
    ['an empty list over a default', inQuery('x', { ...LIST, default: ['a'] }), [], '?x='],
    ['an empty object', inQuery('x', RGB), {}, ''],
    [
      'empty parts',
      inQuery('x', objectOf({ a: LIST, c: RGB, n: INTEGER }), { style: 'deepObject' }),
      { a: [], c: {}, n: 1 },
      '?x%5Bn%5D=1',
    ],
    ['empty JSON', inQuery('x', undefined, JSON_CONTENT), [], '?x=%5B%5D'],
    ['a comma in an item', inQuery('x', LIST, { explode: false }), ['a,b', 'c'], '?x=a%2Cb,c'],
    [
      'a date-time as text',
      inQuery('x', { ...STRING, format: 'date-time' }),
      '2026-05-10T14:30:00Z',
      '?x=2026-05-10T14%3A30%3A00Z',
    ],
    ['an int64 as a number', inQuery('x', { ...INTEGER, format: 'int64' }), 5, '?x=5'],
    ['an int64 as a bigint', inQuery('x', { ...INTEGER, format: 'int64' }), 2n ** 60n, '?x=1152921504606846976'],
    ['a value that is not declared', inQuery('y', STRING), 'a', ''],
  ])('sends %s as the API expects', (_, parameter, value, search) => {
    expect(withQuery(parameter, value)).toBe('/pets' + search)
  })

  it.each([
    [inQuery('x', STRING, REQUIRED), undefined, 'x: expected a value for this required param'],
    [inQuery('x', STRING, REQUIRED), '', 'required param'],
    [inQuery('x', LIST, REQUIRED), [], 'required param'],
    [inQuery('x', { ...INTEGER, maximum: 1 }), 2, 'at most 1'],
    [inQuery('x', { ...STRING, format: 'date-time' }), '', 'a date and time'],
    [inQuery('x', { ...RGB, default: { R: 1 } }), {}, 'cannot send an empty object'],
    [inQuery('x', LIST, { style: 'spaceDelimited' }), ['New York'], 'cannot send " " inside "New York"'],
    [inQuery('x', LIST, { style: 'pipeDelimited' }), ['a|b'], 'cannot send "|"'],
    [inQuery('x', { type: 'object' }, { style: 'deepObject' }), { 'a]': 'b' }, 'cannot send "[]"'],
    [{ name: 'x', in: 'query', ...LIST, collectionFormat: 'tsv' }, ['a\tb'], 'no tab'],
  ])('%j refuses %j', (parameter, value, message) => {
    expectRefusal(() => withQuery(parameter, value), message)
  })

  it('joins a query that the path has already', () => {
    const document = documentWith([inQuery('x', INTEGER)], { path: '/pets?action=list#second' })
    expect(requestUrl(document, 'op', { query: { x: 1 } })).toBe('/pets?action=list&x=1')
  })
})
