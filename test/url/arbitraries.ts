import fc from 'fast-check'

export const SEEDED = { seed: 6, numRuns: 1000 }

const textFrom = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map(all => all.join(''))

const SEGMENTS = ['a', 'b', 'b', '', '.', '..', '%2e%2E', 'index.html', 'c:d', 'é ü', '%2F', '%', 'a\\b', '"', '@']

const path = fc.array(fc.constantFrom(...SEGMENTS), { maxLength: 5 }).map(segments => segments.join('/'))
const ending = fc
  .tuple(fc.constantFrom('', '', '?', '?a=1', '?b=&a=/../x y', '??'), fc.constantFrom('', '', '#', '#top', '#/r?a#b'))
  .map(parts => parts.join(''))

const joined = (...parts) => fc.tuple(...parts).map(texts => texts.join(''))

const HOSTS = ['a.test', 'a.test', 'www.a.test', 'b.test:80', 'b.test:443', 'u:p@a.test', '[::1]:8080']

export const webUrl = joined(
  fc.constantFrom('https://', 'https://', 'http://'),
  fc.constantFrom(...HOSTS),
  fc.constant('/'),
  path,
  ending,
)

export const absoluteUrl = fc
  .oneof(
    { arbitrary: webUrl, weight: 3 },
    joined(fc.constantFrom('app://key', 'app://key/', 'app:/', 'file:///', 'file:///C:/', 'urn:x'), path, ending),
  )
  .filter(url => URL.canParse(url))

export const relativeReference = joined(
  fc.constantFrom('', '', './', '../', '/', '//b.test:443/', ' \t'),
  path,
  ending,
).filter(url => !URL.canParse(url) && URL.canParse(url, 'https://a.test'))

const KEYS =
  'q page p debug tags tags[] tags%5B1%5D tags[0] ids words s[][key] s[][dir] s[0][key] s f[a] f[b] f%5Ba%5D R G at data x x[] %71 1 ? __proto__'
const VALUES = [
  ...'1 01 2 a b open true , , %2C %2c + %20 | = % %25 %C3 é ? 2026-05-10T10:00:00Z {"a":1}'.split(' '),
  ' ',
]

/** Queries as people, routers and other libraries write them. */
export const messyQuery = fc
  .array(
    fc.oneof(
      { arbitrary: joined(fc.constantFrom(...KEYS.split(' '), ''), fc.constant('='), textFrom(VALUES, 3)), weight: 5 },
      fc.constantFrom(...KEYS.split(' '), ''),
    ),
    { maxLength: 10, size: 'max' },
  )
  .map(pairs => pairs.join('&').trimEnd())
