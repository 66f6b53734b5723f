import { scoreBaseUrl } from 'liveparams/url'
import { describe, expect, it } from 'vitest'

function foundIn(url) {
  const { positive, negative } = scoreBaseUrl(url).features
  return Object.entries({ ...positive, ...negative }).flatMap(([name, isFound]) => (isFound ? name : []))
}

const VERSION_AT_END = ['containsVersionSubstring', 'endsWithVersionSubstring', 'endsWithNumber']

describe('scoreBaseUrl', () => {
  it("gives is-base-url's result", () => {
    expect(scoreBaseUrl('http://api.twitter.com/v1')).toEqual({
      score: 1,
      features: {
        positive: {
          containsApiSubstring: true,
          containsVersionSubstring: true,
          endsWithVersionSubstring: true,
          endsWithNumber: true,
        },
        negative: {
          hasQueryString: false,
          hasFragment: false,
          containsNonApiSubstring: false,
          overTwoPaths: false,
          endsWithFileExtension: false,
          containsBracket: false,
          isHomepage: false,
        },
      },
    })
  })

  it.each([
    ['https://API.a.test', ['containsApiSubstring']],
    ['https://a.test/v.1.2', VERSION_AT_END],
    ['https://a.test/1.1/', VERSION_AT_END],
    ['https://a.test/v2beta1/users', ['containsVersionSubstring']],
    ['https://a.test/dev1', ['endsWithNumber']],
    ['http://127.0.0.1', ['endsWithNumber']],
    ['http://[::1]/a', []],
    ['https://a.test/a?b', ['hasQueryString']],
    ['https://a.test/a#b?c', ['hasFragment']],
    ['http://www.w3.org/a', ['containsNonApiSubstring']],
    ['http://schema.org/a', ['containsNonApiSubstring']],
    ['https://a.test/a/b/', []],
    ['https://a.test/a/b/c', ['overTwoPaths']],
    ['https://a.test/a.json?b', ['hasQueryString', 'endsWithFileExtension']],
    ['https://{region}.a.test/a', ['containsBracket']],
    [new URL('https://a.test/<id>'), ['containsBracket']],
    ['http://www.rottentomatoes.com', ['isHomepage']],
    ['https://example.co.uk/', ['isHomepage']],
  ])('finds in %s: %j', (url, features) => expect(foundIn(url)).toEqual(features))

  it('counts each feature as its share of its side, times its weight', () => {
    const url = 'https://api.a.test/a.json'
    expect(scoreBaseUrl(url).score).toBeCloseTo(1 / 4 - 1 / 7)
    expect(scoreBaseUrl(url, { weights: { negative: { endsWithFileExtension: 3 } } }).score).toBeCloseTo(1 / 4 - 3 / 7)
    expect(scoreBaseUrl(url, { weights: { positive: { containsApiSubstring: 0 } } }).score).toBeCloseTo(-1 / 7)
  })

  it.each([42, null, undefined, {}, '', 'api/v1', 'https://a b/', 'mailto:api@a.test'])('has no score for %j', url => {
    expect(scoreBaseUrl(url)).toBeUndefined()
  })

  it('scores any text when it is told not to check', () => {
    expect(scoreBaseUrl('api/v1', { checkUrlValid: false }).score).toBe(1)
  })

  it('refuses a weight that would go unnoticed', () => {
    const scoreWith = negative => () => scoreBaseUrl('https://a.test', { weights: { negative } })
    expect(scoreWith({ overTwoPath: 2 })).toThrow(/no feature overTwoPath;.*overTwoPaths/)
    expect(scoreWith({ isHomepage: NaN })).toThrow('isHomepage: expected a finite weight, found NaN')
  })
})
