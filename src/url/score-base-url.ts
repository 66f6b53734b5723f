import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { splitAuthority } from './authority.js'
import { splitReference, tryUrl } from './reference.js'

declare const process: { env: { NODE_ENV?: string } }

/** What speaks for and against a URL being the base of a web API. */
interface Features<T> {
  positive: Record<
    'containsApiSubstring' | 'containsVersionSubstring' | 'endsWithVersionSubstring' | 'endsWithNumber',
    T
  >
  negative: Record<
    | 'hasQueryString'
    | 'hasFragment'
    | 'containsNonApiSubstring'
    | 'overTwoPaths'
    | 'endsWithFileExtension'
    | 'containsBracket'
    | 'isHomepage',
    T
  >
}

/** What `scoreBaseUrl` gives. */
export interface BaseUrlScore {
  /** From -1 to 1, unless weights are given. The higher, the more it looks like a base URL. */
  score: number
  features: Features<boolean>
}

/** The options of `scoreBaseUrl`. */
export interface ScoreOptions {
  /** `false` also scores text that is no absolute URL. */
  checkUrlValid?: boolean
  /** How much each feature counts. 1 unless given. */
  weights?: { [Side in keyof Features<number>]?: Partial<Features<number>[Side]> }
}

// `v1`, `v.1.2`, `v2beta1`, or a segment such as `/1.1`. The `v1` in `dev1` is none, nor is an IP address.
const VERSION = String.raw`(?:(?<![a-z\d])v\.?\d+(?:\.\d+)*(?:(?:alpha|beta)\d*)?|(?<=[^/]/)\d+(?:\.\d+)+)`
const NOT_AN_API = /schema|(?<![a-z\d])(?:w3|xmlns|docs?|documentation|wiki|blog)(?![a-z\d])/
// `www.` and anything, or a domain with no subdomain: `example.com`, `example.co.uk`.
const HOME_HOST = /^www\.|^[^.]+\.(?:(?:ac|co|com|edu|gov|net|org)\.[a-z]{2}|[a-z]+)$/

function featuresOf(url: string): Features<boolean> {
  const { authority, path, query, fragment } = splitReference(url)
  const { hostname } = splitAuthority(authority)
  const segments = path.split('/').filter(Boolean)
  const text = url.replace(/\/$/, '')
  return {
    positive: {
      containsApiSubstring: text.includes('api'),
      containsVersionSubstring: new RegExp(VERSION + '(?![a-z\\d])').test(text),
      endsWithVersionSubstring: new RegExp(VERSION + '$').test(text),
      endsWithNumber: /\d$/.test(text),
    },
    negative: {
      hasQueryString: query !== undefined,
      hasFragment: fragment !== undefined,
      containsNonApiSubstring: NOT_AN_API.test(text),
      overTwoPaths: segments.length > 2,
      endsWithFileExtension: /\.[a-z][a-z\d]{0,4}$/.test(path),
      // The brackets around an IPv6 address are no placeholder.
      containsBracket: /[[\]{}<>()]|%[57][bd]|%3[ce]/.test(text.replace(/\/\/\[[\da-f:.]+\]/, '')),
      isHomepage: !segments.length && !query && !fragment && HOME_HOST.test(hostname),
    },
  }
}

function shareOf(features: Record<string, boolean>, weights: Record<string, number | undefined> = {}): number {
  for (const [name, weight = 1] of Object.entries(weights)) {
    if (!Object.hasOwn(features, name)) {
      throw new TypeError(`There is no feature ${name}; use one of ${Object.keys(features).join(', ')}`)
    }
    if (!Number.isFinite(weight)) throw new TypeError(`${name}: expected a finite weight, found ${weight}`)
  }
  const found = Object.entries(features).map(([name, isFound]) => (isFound ? (weights[name] ?? 1) : 0))
  return found.reduce((sum, weight) => sum + weight) / found.length
}

const hasHost = (text: string) => !!splitReference(text).authority && !!tryUrl(text)?.host

/**
 * Guesses from its text alone whether a URL is the base of a web API. The score is the share of the four positive
 * features that it has, less the share of the seven negative ones. Gives `undefined` for anything but a URL with a
 * host.
 *
 * A URL has a positive feature if it:
 * - holds `api` (`containsApiSubstring`);
 * - holds a version such as `v1`, `v.1.2`, `v2beta1` or `/1.1` (`containsVersionSubstring`);
 * - ends with a version, or with a digit, before any last `/` (`endsWithVersionSubstring`, `endsWithNumber`).
 *
 * It has a negative one if it:
 * - has a `?`, or a `#` (`hasQueryString`, `hasFragment`);
 * - holds `schema`, or the word `w3`, `xmlns`, `doc`, `docs`, `documentation`, `wiki` or `blog`
 *   (`containsNonApiSubstring`);
 * - has more than two path segments (`overTwoPaths`);
 * - has a path that ends as `.json` or `.html` do (`endsWithFileExtension`);
 * - holds a bracket of any kind, as a template does (`containsBracket`);
 * - is the root of `www.` or of a domain with no subdomain (`isHomepage`).
 */
export function scoreBaseUrl(url: string | URL, options: ScoreOptions = {}): BaseUrlScore | undefined {
  try {
    if (process.env.NODE_ENV !== 'production')
      warnOfUnknownOptions('scoreBaseUrl()', options, ['checkUrlValid', 'weights'])
  } catch {
    // A page with no bundler has no `process`.
  }
  const { checkUrlValid = true, weights = {} } = options
  const given: unknown = typeof url === 'object' ? url?.href : url
  if (typeof given !== 'string') return undefined
  const text = given.trim().toLowerCase()
  if (checkUrlValid && !hasHost(text)) return undefined

  const features = featuresOf(text)
  return {
    score: shareOf(features.positive, weights.positive) - shareOf(features.negative, weights.negative),
    features,
  }
}
