import { parseUrl, resolveUrl } from 'liveparams/url'
import { describe, expect, it } from 'vitest'

// RFC 3986, sections 5.4.1 and 5.4.2: each reference with its target, from http://a/b/c/d;p?q.
const RFC_3986 = `
  g:h g:h | g http://a/b/c/g | ./g http://a/b/c/g | g/ http://a/b/c/g/ | /g http://a/g | ?y http://a/b/c/d;p?y
  g?y http://a/b/c/g?y | #s http://a/b/c/d;p?q#s | g#s http://a/b/c/g#s | g?y#s http://a/b/c/g?y#s
  ;x http://a/b/c/;x | g;x http://a/b/c/g;x | g;x?y#s http://a/b/c/g;x?y#s | . http://a/b/c/ | ./ http://a/b/c/
  .. http://a/b/ | ../ http://a/b/ | ../g http://a/b/g | ../.. http://a/ | ../../ http://a/ | ../../g http://a/g
  ../../../g http://a/g | ../../../../g http://a/g | /./g http://a/g | /../g http://a/g | g. http://a/b/c/g.
  .g http://a/b/c/.g | g.. http://a/b/c/g.. | ..g http://a/b/c/..g | ./../g http://a/b/g | ./g/. http://a/b/c/g/
  g/./h http://a/b/c/g/h | g/../h http://a/b/c/h | g;x=1/./y http://a/b/c/g;x=1/y | g;x=1/../y http://a/b/c/y
  g?y/./x http://a/b/c/g?y/./x | g?y/../x http://a/b/c/g?y/../x | g#s/./x http://a/b/c/g#s/./x
  g#s/../x http://a/b/c/g#s/../x`
  .trim()
  .split(/\s*[|\n]\s*/)
  .map(example => example.split(' '))
  .concat([['', 'http://a/b/c/d;p?q']])

describe('resolveUrl', () => {
  it.each(RFC_3986)('resolves "%s" as RFC 3986 does, also with no scheme or no host', (ref, target) => {
    for (const missing of ['', 'http:', 'http://a']) {
      expect(resolveUrl('http://a/b/c/d;p?q'.replace(missing, ''), ref)).toBe(target.replace(missing, ''))
    }
  })

  it('follows WHATWG on the two examples where it differs from the strict RFC', () => {
    expect(resolveUrl('http://a/b/c/d;p?q', '//g')).toBe('http://g/')
    expect(resolveUrl('http://a/b/c/d;p?q', 'http:g')).toBe('http://a/b/c/g')
  })

  it.each([
    ['../assets/kitten.jpg', 'puppy.jpg', '../assets/puppy.jpg'],
    ['file://path/to/site/src/pages/puppy.astro', '../assets/kitten.jpg', 'file://path/to/site/src/assets/kitten.jpg'],
    ['app://key/a/b', '../c?d', 'app://key/c?d'],
    ['a/b', '../../../c', '../../c'],
    ['a/b', '..', './'],
    ['..', 'a', '../a'],
    ['a/b', '../javascript:go()', './javascript:go()'],
    ['/a/b', '..//other.test', '/.//other.test'],
    ['a', '\\\\Other.test:443', '//other.test:443/'],
  ])('from %s follows %s', (base, ref, expected) => expect(resolveUrl(base, ref)).toBe(expected))

  it('says what does not resolve', () => {
    expect(() => resolveUrl('mailto:a@b.test', 'c')).toThrow('resolves against "mailto:a@b.test", found "c"')
    expect(() => resolveUrl('/a', '//b c')).toThrow('Expected a valid URL, found "//b c"')
  })
})

describe('parseUrl', () => {
  it('reads an absolute URL', () => {
    const href = 'https://un:pw@localhost:8080/path/to/asset.jpg?q=a#content'
    expect(parseUrl(href)).toMatchObject({
      href,
      origin: 'https://localhost:8080',
      protocol: 'https:',
      username: 'un',
      password: 'pw',
      host: 'localhost:8080',
      hostname: 'localhost',
      port: '8080',
      pathname: '/path/to/asset.jpg',
      segments: ['path', 'to', 'asset.jpg'],
      search: '?q=a',
      hash: '#content',
    })
    expect([...parseUrl(href).searchParams]).toEqual([['q', 'a']])
  })

  it('invents nothing for a relative one', () => {
    const url = parseUrl('../to/asset.jpg')
    expect(url).toMatchObject({ href: '../to/asset.jpg', pathname: '../to/asset.jpg' })
    expect(url.segments).toEqual(['..', 'to', 'asset.jpg'])
    for (const field of ['origin', 'protocol', 'username', 'password', 'host', 'hostname', 'port', 'search', 'hash']) {
      expect(url[field]).toBe('')
    }
    expect(url.searchParams.size).toBe(0)
  })

  it('turns into its text', () => {
    const url = parseUrl('../assets/kitten.jpg')
    expect([String(url), JSON.stringify(url)]).toEqual(['../assets/kitten.jpg', '"../assets/kitten.jpg"'])
  })

  it('decodes segments', () => expect(parseUrl('/a%2Fb/c+d/é%/').segments).toEqual(['a/b', 'c+d', 'é%']))

  it('tells a path that starts with // from a host', () => {
    expect(parseUrl('app:/..//a')).toMatchObject({ href: 'app:/.//a', host: '', pathname: '//a' })
  })

  it('cannot be changed', () => {
    const url = parseUrl('/a?b=1')
    url.searchParams.set('b', '2')
    expect(url.searchParams.get('b')).toBe('1')
    expect(() => (url.pathname = '/c')).toThrow(TypeError)
  })
})
