import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { joinPairs, parsePairs } from '../query/pairs.js'
import { asProtocol, editAuthority, splitAuthority, unlessDefault, withoutWww, type DefaultPorts } from './authority.js'
import { withoutDirectoryIndex, type Names } from './path.js'
import { formatReference, isOpaque, parseReference, textOf, withQuery, type Reference } from './reference.js'
import { resolveUrl } from './resolve-url.js'
import { spellingsOf, type SpellingOptions } from './spellings.js'

declare const process: { env: { NODE_ENV?: string } }

/** The options of `relativeUrl`. Those that lead to another URL than `to` are off unless given. */
export interface RelativeOptions extends SpellingOptions {
  /** Stands in for a `from` that is `undefined`. */
  site?: string | URL
  /** Schemes whose URLs come back untouched, in addition to `data`, `javascript` and `mailto`. */
  rejectedSchemes?: readonly string[]
  /** `false` reads a `to` of `//a/b` as a path. */
  slashesDenoteHost?: boolean
  /** Ports to remove, as `{ http: 8080 }`, in addition to the ones that `URL` knows. */
  defaultPorts?: DefaultPorts
  /** Takes `www.example.com` and `example.com` for one host. */
  ignore_www?: boolean
  /** Removes the username and the password. */
  removeAuth?: boolean
  /** Removes a file name that `directoryIndexes` lists. */
  removeDirectoryIndexes?: boolean
  /** The file names for `removeDirectoryIndexes`. `['index.html']` unless given. */
  directoryIndexes?: Names
  /** Removes params that have no value, on the site of `from` only. That includes empty lists and bare flags. */
  removeEmptyQueries?: boolean
}

const OPTION_NAMES = [
  'output',
  'schemeRelative',
  'removeRootTrailingSlash',
  'site',
  'rejectedSchemes',
  'slashesDenoteHost',
  'defaultPorts',
  'ignore_www',
  'removeAuth',
  'removeDirectoryIndexes',
  'directoryIndexes',
  'removeEmptyQueries',
]

const REJECTED_SCHEMES = ['data', 'javascript', 'mailto']

/** What holds for both URLs, so that they can be compared. */
const trimAuthority = (url: Reference, { removeAuth, defaultPorts = {} }: RelativeOptions): Reference => ({
  ...url,
  authority: editAuthority(url.authority, ({ port }) => ({
    ...(removeAuth && { username: '', password: '' }),
    port: unlessDefault(port, url.protocol, defaultPorts),
  })),
})

function retarget(base: Reference, given: Reference, options: RelativeOptions): Reference {
  let target = trimAuthority(given, options)
  if (options.ignore_www) {
    const { hostname } = splitAuthority(base.authority)
    const isTwin = withoutWww(hostname) === withoutWww(splitAuthority(target.authority).hostname)
    if (isTwin) target = { ...target, authority: editAuthority(target.authority, () => ({ hostname })) }
  }
  if (options.removeDirectoryIndexes) {
    target = { ...target, path: withoutDirectoryIndex(target.path, options.directoryIndexes) }
  }
  if (options.removeEmptyQueries && target.protocol === base.protocol && target.authority === base.authority) {
    target = withQuery(target, joinPairs(parsePairs(target.query ?? '').filter(pair => pair.raw)))
  }
  return target
}

function leadsTo(from: string, link: string): string | undefined {
  try {
    return resolveUrl(from, link)
  } catch {
    // Nothing but a fragment resolves against a base such as `about:blank`.
    return undefined
  }
}

/**
 * The shortest link that leads from one URL to another. Unless an option says otherwise it loses nothing: resolved
 * against `from`, it is `to`, and for `from` itself it is `''`. Either may be relative. Throws a `TypeError` for an
 * invalid URL.
 */
export function relativeUrl(from: string | URL | undefined, to: string | URL, options: RelativeOptions = {}): string {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfUnknownOptions('relativeUrl()', options, OPTION_NAMES)
  } catch {
    // A page with no bundler has no `process`.
  }
  const base = trimAuthority(parseReference((from ?? options.site)!), options)
  const start = formatReference(base)
  const given = options.slashesDenoteHost === false ? textOf(to).replace(/^\/\//, '/.//') : textOf(to)
  const resolved = parseReference(resolveUrl(start, given))
  const rejected = [...REJECTED_SCHEMES, ...(options.rejectedSchemes ?? [])].map(asProtocol)
  if (rejected.includes(resolved.protocol) || isOpaque(resolved)) return given

  const target = retarget(base, resolved, options)
  const end = formatReference(target)
  // Each spelling is tried out, so that no oddity of a scheme, such as a drive letter in `file:`, can mislead.
  return spellingsOf(base, target, options).find(link => leadsTo(start, link) === end) ?? given
}
