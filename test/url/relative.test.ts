import { relativeUrl } from 'liveparams/url'
import { describe, expect, it } from 'vitest'

const from = 'http://example.com/dir1/dir1-1/'

describe('relativeUrl', () => {
  it.each([
    ['http://example.com/dir1/dir1-2/index.html', '../dir1-2/'],
    ['http://example.com/dir2/dir2-1/', '/dir2/dir2-1/'],
    ['http://example.com/dir1/dir1-1/', ''],
    ['https://example.com/dir1/dir1-1/', 'https://example.com/dir1/dir1-1/'],
    ['http://google.com:80/dir/', '//google.com/dir/'],
    ['../../../../../../../../#anchor', '/#anchor'],
  ])("gives relateurl's result for %s", (to, expected) => {
    expect(relativeUrl(from, to, { removeDirectoryIndexes: true })).toBe(expected)
  })

  it.each([
    ['https://a.test/d/p?x=1', 'https://a.test/d/p', 'p'],
    ['https://a.test/d/p?x=1', 'https://a.test/d/p?x=2', '?x=2'],
    ['https://a.test/d/p?x=1#a', 'https://a.test/d/p?x=1#b', '#b'],
    ['https://a.test/d/p?', 'https://a.test/d/p', 'p'],
    ['https://a.test/dir/p', 'https://a.test/dir/', './'],
    ['https://a.test/dir/p', 'https://a.test/dir/a:b', './a:b'],
    ['https://a.test/dir/p', 'https://a.test/dir/index.html', 'index.html'],
    ['https://a.test/a/b/c/p', 'https://a.test//b.test', '/.//b.test'],
    ['https://a.test/', 'https://u:p@a.test/a', '//u:p@a.test/a'],
    ['app://key/dir/a', 'app://key/dir/b', 'b'],
    ['app://key/', 'app://other/', '//other/'],
    ['about:blank', 'https://a.test/a', 'https://a.test/a'],
    ['/docs/guide/a', '/docs/api/b', '../api/b'],
  ])('from %s to %s is %s', (start, to, expected) => expect(relativeUrl(start, to)).toBe(expected))

  it.each([
    [{ output: 'absolute' }, '../a', 'http://example.com/dir1/a'],
    [{ output: 'pathRelative' }, '/a', '../../a'],
    [{ output: 'rootRelative' }, 'a', '/dir1/dir1-1/a'],
    [{ output: 'rootRelative' }, 'http://b.test/a', '//b.test/a'],
    [{ schemeRelative: false }, 'http://b.test/a', 'http://b.test/a'],
    [{ output: 'absolute' }, 'http://domain.com/?var', 'http://domain.com?var'],
    [{ removeRootTrailingSlash: false }, 'http://domain.com/?var', '//domain.com/?var'],
    [{ defaultPorts: { http: 8080 } }, 'http://example.com:8080/a', '/a'],
    [{ ignore_www: true }, 'http://www.example.com/a', '/a'],
    [{ ignore_www: true }, 'http://www.b.test/a', '//www.b.test/a'],
    [{ removeAuth: true }, 'http://u:p@b.test/a', '//b.test/a'],
    [{ removeDirectoryIndexes: true, directoryIndexes: ['default.asp'] }, '/a/default.asp', '/a/'],
    [{ removeEmptyQueries: true }, '/?var1&var2=&var3=asdf', '/?var3=asdf'],
    [{ removeEmptyQueries: true }, 'http://b.test/a?var1', '//b.test/a?var1'],
    [{ rejectedSchemes: ['ftp'] }, 'FTP://b.test:21/', 'FTP://b.test:21/'],
    [{ rejectedSchemes: ['ftp'] }, 'JavaScript://a/../something', 'JavaScript://a/../something'],
    [{ slashesDenoteHost: false, output: 'absolute' }, '//a/b', 'http://example.com//a/b'],
    [{ site: 'http://b.test/' }, 'http://b.test/a', '//b.test/a'],
  ])('with %j writes %s as %s', (options, to, expected) => expect(relativeUrl(from, to, options)).toBe(expected))

  it('starts from the site when it has no from', () => {
    expect(relativeUrl(undefined, 'http://b.test/a', { site: 'http://b.test/' })).toBe('a')
  })

  it('names what it cannot use', () => {
    expect(() => relativeUrl('http://', '/a')).toThrow('Expected a valid URL, found "http://"')
    expect(() => relativeUrl(undefined, '/a')).toThrow('found undefined')
    expect(() => relativeUrl(from, '/a', { output: 'short' })).toThrow('no output short')
  })
})
