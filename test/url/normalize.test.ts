import { array, boolean, custom, dateTime, integer, record, refine, string } from 'liveparams'
import { normalizeUrl } from 'liveparams/url'
import { describe, expect, it, vi } from 'vitest'

describe('normalizeUrl with no options', () => {
  it.each([
    ['HTTPS://Example.com:443/a/../b?z=1&&a=2&#', 'https://example.com/b?a=2&z=1'],
    ['https://example.com/?', 'https://example.com/'],
    ['ssh://git@example.com:22/repo', 'ssh://git@example.com/repo'],
    ['/p?t=b&a=1&t=a', '/p?a=1&t=b&t=a'],
    ['/p?s[][key]=a&b=1&s[][dir]=up&s%5B%5D%5Bkey%5D=b', '/p?b=1&s[][key]=a&s[][dir]=up&s%5B%5D%5Bkey%5D=b'],
    ['/p?t[]=b&t=a', '/p?t[]=b&t=a'],
    ['/p?tags=&debug', '/p?debug&tags'],
    ['/p?b=1&B=2&%61=3', '/p?B=2&%61=3&b=1'],
    ['?&', '?'],
  ])('turns %s into %s', (url, expected) => expect(normalizeUrl(url)).toBe(expected))

  it.each([
    'https://www.example.com/a//index.html',
    '/p?t=a,b%2Cc&u=a+b%20c',
    '/p?=&token=YQ==',
    '/#/list?b=&a=1&',
    '/#b=&a=1',
    '../a/?b=1',
    '//example.com:443/',
    '/.//example.com',
    'data:text/plain,why?b&&a=#',
  ])('leaves %s as it is', url => expect(normalizeUrl(url)).toBe(url))

  it('leaves a query alone that is too long to be read', () => {
    const url = '/?b=1&a=2' + '&'.repeat(1_000_000)
    expect(normalizeUrl(url) === url).toBe(true)
  })

  it('names what it cannot use', () => {
    expect(() => normalizeUrl('https://a b/')).toThrow('Expected a valid URL, found "https://a b/"')
    expect(() => normalizeUrl(undefined)).toThrow('Expected a URL or a string, found undefined')
    expect(() => normalizeUrl('/', { profile: 'bold' })).toThrow('no profile bold')
    expect(() => normalizeUrl('/', { part: 'query' })).toThrow('no part query')
  })
})

describe('the profiles', () => {
  const url = 'http://www.domain.com/index.html?param1=va%20lue&param2='

  it("give minurl's result as common", () => {
    expect(normalizeUrl(new URL(url), { profile: 'common' })).toBe('http://domain.com?param1=va+lue&param2')
  })

  it('keep the bytes of the query as careful', () => {
    expect(normalizeUrl(url + '&&a#', { profile: 'careful' })).toBe(url + '&&a')
    expect(normalizeUrl('/a?', { profile: 'careful' })).toBe('/a?')
  })

  it('keep %20 in a mail link, where a plus is no space', () => {
    const mail = 'mailto:a@example.com?subject=a%20b&cc=&body=c'
    expect(normalizeUrl(mail, { profile: 'common' })).toBe('mailto:a@example.com?body=c&subject=a%20b')
  })

  it('give way to options, but not to undefined ones', () => {
    expect(normalizeUrl('http://a.com/dir/', { profile: 'careful', removeTrailingSlash: true })).toBe(
      'http://a.com/dir',
    )
    expect(normalizeUrl('/index.php', { profile: 'common', directoryIndexes: ['index.php'] })).toBe('/')
    expect(normalizeUrl('/?b&a', { sortQueries: undefined })).toBe('/?a&b')
  })
})

describe.each([
  ['plusQueries', '/?a%20b=c%20d#e%20f', '/?a+b=c+d#e%20f'],
  ['removeDefaultPort', 'git://a.com:9418/r', 'git://a.com/r'],
  ['removeDefaultPort', 'redis://a.com:6379', 'redis://a.com', { defaultPorts: { 'redis:': 6379 } }],
  ['removeDirectoryIndex', '/a/index.html?b', '/a/?b'],
  ['removeDirectoryIndex', 'default.aspx', './', { directoryIndexes: [/^default\./g] }],
  ['removeEmptyDirectoryNames', '//a.com/path//to///', '//a.com/path/to/'],
  ['removeEmptyHash', '/a#', '/a'],
  ['removeEmptyQueries', '/?=&=a&b=', '/?=a&b='],
  ['removeEmptyQueryNames', '/?=&=a&b=', '/?=&b='],
  ['removeEmptyQueryValues', '/?=&=a&b=&c', '/?=&=a'],
  ['removeHash', '/a#b', '/a'],
  ['removeQueryNames', '/?utm_a=1&utm_b&id[]=1&idea=2', '/?idea=2', { queryNames: [/^utm_/g, 'id'] }],
  ['removeQueryOddities', '/?&a=&&b=c=&', '/?a&b=c='],
  ['removeRootTrailingSlash', 'http://domain.com/?var', 'http://domain.com?var'],
  ['removeTrailingSlash', 'http://domain.com/dir//', 'http://domain.com/dir'],
  ['removeWWW', 'http://u:p@www.www.a.com:81/', 'http://u:p@a.com:81/'],
  ['sortQueries', '/?b=2&a=1&b=1', '/?a=1&b=2&b=1'],
])('the option %s on %s', (name, url, expected, lists = {}) => {
  const normalize = value => normalizeUrl(url, { profile: 'careful', ...lists, [name]: value })

  it('is switched by a value', () => expect([normalize(true), normalize(false)]).toEqual([expected, url]))

  it('is switched by a function, which sees the URL once', () => {
    const agree = vi.fn(parsed => parsed.href === url)
    expect([normalize(agree), normalize(() => false)]).toEqual([expected, url])
    expect(agree).toHaveBeenCalledOnce()
  })
})

describe('the other options', () => {
  it('never remove what a URL cannot do without', () => {
    const options = { profile: 'common', removeTrailingSlash: true }
    expect(normalizeUrl('/', options)).toBe('/')
    expect(normalizeUrl('https://www.com/a', options)).toBe('https://www.com/a')
  })

  it('return a URL object, and change the given one only when asked', () => {
    const url = new URL('https://a.com/?b&a')
    expect(normalizeUrl(url, { stringify: false }).href).toBe('https://a.com/?a&b')
    expect(url.search).toBe('?b&a')
    expect(normalizeUrl(url, { stringify: false, clone: false })).toBe(url)
    expect(url.search).toBe('?a&b')
  })
})

describe('normalizeUrl with a schema', () => {
  const schema = {
    page: integer({ default: 1, aliases: ['p'] }),
    tags: array(string(), { explode: false, default: ['open'] }),
    debug: boolean({ default: false }),
    since: dateTime(),
    version: integer({ default: 1, required: true }),
  }

  it.each([
    ['drops defaults', '/?page=01&tags=open&debug=no&x=1', '/?x=1'],
    ['rewrites an alias', '/?p=2', '/?page=2'],
    ['does not let an alias surface from under a default', '/?p=2&page=1', '/'],
    ['gives a value one spelling', '/?tags[]=a&tags[]=b%2cc&debug', '/?debug=true&tags=a,b%2Cc'],
    ['keeps a required default', '/?version=1', '/?version=1'],
    ['keeps text that has an issue', '/?page=two&p=3', '/?p=3&page=two'],
    ['keeps the ? that clears the query of a page', '?page=1', '?'],
  ])('%s', (_, url, expected) => expect(normalizeUrl(url, { schema })).toBe(expected))

  it('gives two spellings of an instant one link', () => {
    const linkTo = since => normalizeUrl('/?since=' + since, { schema })
    expect(linkTo('2026-05-10T12:00:00%2B02:00')).toBe(linkTo('2026-05-10T10:00:00Z'))
  })

  it('keeps its empty list and bare flag while other blanks go', () => {
    expect(normalizeUrl('/?tags=&debug&x=', { schema, removeEmptyQueryValues: true })).toBe('/?debug=true&tags=')
  })

  it('keeps text that would not read back the same', () => {
    const lossy = {
      a: refine(integer(), value => value * 2),
      b: custom({ decode: Number, encode: value => value.toFixed(1) }),
      c: custom({ decode: text => new Date(text), encode: day => day.toISOString().slice(0, 10) }),
      d: refine(string(), text => text.split('-')),
    }
    const url = '/?a=1&b=1.25&c=2026-05-10T10:00Z&d=x-y'
    expect(normalizeUrl(url, { schema: lossy })).toBe(url)
  })

  it('gives the same order twice where two params share a bracket name', () => {
    const options = { schema: { first: string({ name: 'f[a]' }), rest: record(string()) } }
    const once = normalizeUrl('/?f[a]=1&a=2&f[b]=3', options)
    expect(normalizeUrl(once, options)).toBe(once)
  })

  it('applies it to the part that it is told', () => {
    expect(normalizeUrl('/?page=1#/l?x&p=2', { schema, part: 'hash' })).toBe('/?page=1#/l?page=2&x')
    expect(normalizeUrl('/?page=1#/l?page=1', { schema })).toBe('/#/l?page=1')
    expect(normalizeUrl('/#page=1', { schema, part: 'fragment' })).toBe('/')
    expect(normalizeUrl('/a', { schema, part: 'hash' })).toBe('/a')
  })
})

describe("the options of minurl's later source", () => {
  const url = 'https://user:pass@example.com/a//index.html'

  it.each([
    [{ removeAuth: true }, 'https://example.com/a//index.html'],
    [{ removeAuth: ({ username }) => username === 'guest' }, url],
    [{ removeIndexFilename: true }, 'https://user:pass@example.com/a//'],
    [{ removeIndexFilename: true, indexFilenames: ['index.php'] }, url],
    [{ removeIndexFilename: false, profile: 'common' }, url],
    [{ removeEmptySegmentNames: true }, 'https://user:pass@example.com/a/index.html'],
  ])('%o gives %s', (options, expected) => expect(normalizeUrl(url, options)).toBe(expected))
})

it("normalizeUrl with a schema does not turn a select's blank option into a bare flag", () => {
  const schema = { inStock: boolean({ blank: 'unset' }) }
  expect(['/p?inStock=', '/p?inStock'].map(url => normalizeUrl(url, { schema }))).toEqual(['/p', '/p?inStock=true'])
})
