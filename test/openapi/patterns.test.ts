// @vitest-environment node
import { parseQuery } from 'liveparams'
import { requestUrl } from 'liveparams/openapi'
import { describe, expect, it } from 'vitest'
import { arrayOf, convert, documentWith, inPath, inQuery, objectOf, STRING } from './documents.ts'

const withPattern = pattern => convert([inQuery('x', { ...STRING, pattern })])
const accepts = (schema, text) => !parseQuery(schema, new URLSearchParams({ x: text })).issues.length

describe("a document's pattern", () => {
  it.each([
    ['^[a-z]+(-[a-z]+)*$', 'a-b', 'a-'],
    ['^\\d+(,\\d+)*$', '1,22', '1,,2'],
    ['^(\\d{1,3}\\.){3}\\d{1,3}$', '1.2.3.4', '1.2.3'],
    ['^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$', 'YQ==', 'YQ='],
    ['^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\\.)+[a-z]{2,}$', 'a.test', '-a.test'],
    ['^(?:[^"\\\\]|\\\\.)*$', 'a\\"', 'a"'],
    ['^(?=.*\\d)(?=.*[a-z]).{4,}$', 'abc1', 'abcd'],
    ['^(["\'])[a-z]*\\1$', '"a"', '"a\''],
    ['^[^@\\s]+@[^@\\s]+\\.[^@\\s]+$', 'a@b.c', 'a@b'],
    ['.*\\S.*', ' a', ' '],
    ['(a+)+', 'a', 'b'],
    ['^\\p{L}+( \\p{L}+)*$', 'é ü', 'é1'],
    ['^[a-z\\_]+$', 'a_', 'A'],
    ['^[a&&]+$', 'a&', 'b'],
    ['^[[\\]]+$', '[]', 'a'],
    ['^/[a-z]+/$', '/a/', 'a'],
    ['^\\\\A$', '\\A', 'A'],
  ])('%s is kept', (pattern, good, bad) => {
    const { schema, fallbacks } = withPattern(pattern)
    expect([fallbacks, accepts(schema, good), accepts(schema, bad)]).toEqual([[], true, false])
  })

  const SLOW = 'could take too long'
  const FOREIGN = "is not JavaScript's"
  it.each([
    ['^(([-0-9.]+),?)+$', SLOW],
    ['^(a*)*$', SLOW],
    ['^(\\w|\\d)+$', SLOW],
    ['^(a|b|ab)*$', SLOW],
    ['^(\\w+\\s?)*$', SLOW],
    ['^(.*,)+z', SLOW],
    ['^(\\d{1,3}){1,30}$', SLOW],
    ['^(a?){30}a{30}$', SLOW],
    ['^(?=(a+)+$)', SLOW],
    ['^a(?:(b+)+c)?', SLOW],
    ['^([\\u0400-\\u0410]|[\\u0405-\\u0420])+$', SLOW],
    ['^(0123456789abcdefghijklmnopqrstuvwxyz,?|0123456789abcdefghijklmnopqrstuvwxyz)+$', SLOW],
    ['^\\d*\\d*\\d*$', SLOW],
    ['^.*foo.*bar.*$', SLOW],
    ['^((a{999}){999}){999}$', SLOW],
    ['/^[a-z]+$/', 'between slashes'],
    ['/[a-z]+/i', 'between slashes'],
    ["'^[a-z]+$'", 'or quotes'],
    ['^[a-z&&[^b]]+$', FOREIGN],
    ['^[\\w&&\\D]+$', FOREIGN],
    ['^[a-z-[aeiou]]+$', FOREIGN],
    ['^[[:alpha:]]+$', FOREIGN],
    ['^\\p{Alnum}+$', FOREIGN],
    ['^a\\R$', FOREIGN],
    ['^\\x{61}$', FOREIGN],
    ['^a{,3}$', FOREIGN],
    ['^a++$', FOREIGN],
  ])('%s is left out, since it %s', (pattern, reason) => {
    const { schema, fallbacks } = withPattern(pattern)
    expect(fallbacks).toEqual([expect.stringContaining(reason)])
    expect(accepts(schema, '?')).toBe(true)
  })
})

describe('a pattern that could freeze the reader is left out', () => {
  const slow = { ...STRING, pattern: '^(([-0-9.]+),?)+$' }
  const content = { 'application/json': { schema: objectOf({ a: slow }) } }

  it.each([
    ['of items', inQuery('x', arrayOf(slow)), 'x=1x', 'x[]: its pattern'],
    ['of JSON', inQuery('x', undefined, { content }), 'x={"a":"1x"}', 'x[a]: its pattern'],
    ['of the extension', inQuery('x', { ...STRING, 'x-liveparams': { pattern: '^(a|A)+$', flags: 'i' } }), 'x=b', 'x:'],
  ])('%s', (_, parameter, query, message) => {
    const { schema, fallbacks } = convert([parameter])
    expect(fallbacks).toEqual([expect.stringContaining(message)])
    expect(parseQuery(schema, query).issues).toEqual([])
  })

  it('of allOf, whose other pattern stays', () => {
    const { schema } = convert([inQuery('x', { allOf: [slow, { pattern: '^1' }] })])
    expect([accepts(schema, '1x'), accepts(schema, '2')]).toEqual([true, false])
  })

  it('of a request', () => {
    const document = documentWith([inPath('id', slow), inQuery('x', slow)], { path: '/{id}' })
    expect(requestUrl(document, 'op', { path: { id: '1x' }, query: { x: '2x' } })).toBe('/1x?x=2x')
  })
})

it('flags in the extension that JavaScript does not know are reported, whatever the pattern', () => {
  const { fallbacks } = convert([inQuery('x', { ...STRING, 'x-liveparams': { pattern: '', flags: 'z' } })])
  expect(fallbacks).toEqual([expect.stringContaining("is not JavaScript's")])
})
