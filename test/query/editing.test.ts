// @vitest-environment node
import { createParams, memorySource } from 'liveparams'
import { describe, expect, it } from 'vitest'
import { fragmentPart, hashPart, searchPart } from '../../src/query/address.ts'

describe('the query writer', () => {
  it.each([
    ['replaces a key where it stands', '/?a=1&p=old&z=9', 'new', '/?a=1&p=new&z=9'],
    ['puts a new key at the end', '/?a=1', 'new', '/?a=1&p=new'],
    ['merges repeats into the first', '/?p=1&a=1&p=2', 'new', '/?p=new&a=1'],
    ['knows a key however it is encoded', '/?%70=old', 'new', '/?p=new'],
    ['keeps the bytes of other pairs', '/?a=x+y&b=%7e&c&d=%zz&e=', 'new', '/?a=x+y&b=%7e&c&d=%zz&e=&p=new'],
    ['leaves keys that only nest under the name', '/?p[a]=1&p=old', undefined, '/?p[a]=1'],
    ['leaves no bare ?', '/path?p=old#top', undefined, '/path#top'],
  ])('%s', (_, url, value, expected) => {
    const source = memorySource(url)
    createParams({ source })('p').setValue(value)
    expect(source.url).toBe(expected)
  })
})

describe('the places of a query in a URL', () => {
  it.each([
    [searchPart, '/a?x=1?2#/b?y=2', 'x=1?2', '/a?n=1#/b?y=2', '/a#/b?y=2'],
    [searchPart, '/a#b?y=2', '', '/a?n=1#b?y=2', '/a#b?y=2'],
    [hashPart, '/a?x=1#/b?y=2#c', 'y=2', '/a?x=1#/b?n=1#c', '/a?x=1#/b#c'],
    [hashPart, '/a?x=1', '', '/a?x=1#/?n=1', '/a?x=1#/'],
    [fragmentPart, '/a?x=1#y=2', 'y=2', '/a?x=1#n=1', '/a?x=1'],
  ])('finds, replaces and removes it (%#)', (part, url, query, replaced, removed) => {
    expect(part(url).query).toBe(query)
    expect(part(url).withQuery('n=1')).toBe(replaced)
    expect(part(url).withQuery('')).toBe(removed)
  })
})
