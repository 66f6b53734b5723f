import { errorFor, problemOf } from '../codecs/problems.js'
import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { joinPairs, parsePairs } from '../query/pairs.js'
import { encodeText } from '../query/percent.js'
import type { UntypedValue } from '../params/modifiers.js'
import { asProtocol } from './authority.js'
import { buildAuthority, type AuthorityParts } from './build-authority.js'
import { encodeUnsafe, formatReference, parseReference, withQuery, type Reference } from './reference.js'
import { replacePairs } from './replace-pairs.js'

declare const process: { env: { NODE_ENV?: string } }

/**
 * What `buildUrl` sets. A part that is left out stays, and `''` removes one. The parts that `URL` also has take text
 * as it stands in a URL; `auth`, `segments` and `query` take plain data and encode it.
 */
export interface UrlParts extends AuthorityParts {
  /** With or without its colon. `https` and its kin need a host. */
  protocol?: string
  /** Whether `//` follows the protocol. Unless given, it does where there is a host. */
  slashes?: boolean
  /** The whole path. It wins over `segments`. It follows `..`, so put text from users in `segments`. */
  pathname?: string
  /** The whole path, from the root. A `/` in a segment is data. `.` and `..` are refused: no escape protects them. */
  segments?: readonly (string | number)[]
  /** The whole query. It wins over `query`. */
  search?: string
  /** Sets these params and keeps the others. An array repeats its key; `undefined`, `null` and `[]` remove it. */
  query?: Readonly<Record<string, UntypedValue>>
  hash?: string
}

const PART_NAMES = [
  'protocol',
  'slashes',
  'auth',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'segments',
  'search',
  'query',
  'hash',
]

const isText = (value: unknown) => typeof value === 'string' || Number.isFinite(value)

function encodeSegment(segment: string | number): string {
  // No escape helps with dots: `URL` takes `%2E%2E` for `..` too.
  if (isText(segment) && segment !== '.' && segment !== '..') return encodeText(String(segment))
  throw new TypeError('segments' + problemOf('expected a number, or text other than . and ..', segment))
}

function buildPath(path: string, { pathname, segments }: UrlParts): string {
  if (pathname !== undefined) return encodeUnsafe(pathname).replace(/[?#\\]/g, encodeText)
  return segments ? '/' + segments.map(encodeSegment).join('/') : path
}

function pairText(key: string, item: unknown): string {
  if (isText(item) || typeof item === 'boolean') return `${encodeText(key)}=${encodeText(String(item))}`
  throw errorFor(key, problemOf('expected text, a number or a boolean (link takes more)', item))
}

function buildQuery(old = '', { search, query }: UrlParts): string | undefined {
  if (search !== undefined) return encodeUnsafe(search.replace(/^\?/, '')).replaceAll('#', '%23')
  if (!query) return undefined
  const replacements = Object.entries(query).map(([key, value]) => ({
    owns: (other: string) => other === key,
    text: [value ?? []]
      .flat()
      .map(item => pairText(key, item))
      .join('&'),
  }))
  return joinPairs(replacePairs(parsePairs(old), replacements))
}

function buildStart(base: Reference, parts: UrlParts): Reference {
  const protocol = asProtocol(parts.protocol ?? base.protocol)
  if (!/^([a-z][a-z\d+.-]*:)?$/.test(protocol)) {
    throw new TypeError(`Expected a protocol such as https, found ${JSON.stringify(parts.protocol)}`)
  }
  const authority = buildAuthority(base.authority, parts)
  const path = buildPath(base.path, parts)
  // `URL` would take the first segment of the path for the host.
  if (!authority && /^(https?|wss?|ftp):$/.test(protocol)) throw new TypeError(`The protocol ${protocol} needs a host`)

  if (!protocol) return { protocol, authority: authority || undefined, path }
  if (parts.slashes !== false) return { protocol, authority: authority ?? (parts.slashes ? '' : undefined), path }
  return { protocol, path: formatReference({ protocol, authority, path }).slice(protocol.length).replace(/^\/\//, '') }
}

/** Makes a URL from parts. With no host it is relative. Throws a `TypeError` for a part that is not valid. */
export function buildUrl(parts: UrlParts): string
/**
 * A URL, absolute or relative, with some parts changed. No part can spill into another: a `/` in a segment is encoded,
 * a `/` in a host is refused, and a path that would read as a host or a scheme is written `/.//a` or `./a:b`.
 */
export function buildUrl(base: string | URL, parts: UrlParts): string
export function buildUrl(first: string | URL | UrlParts, second?: UrlParts): string {
  const hasBase = second !== undefined || typeof first === 'string'
  const base = parseReference(hasBase ? (first as string | URL) : '')
  const parts = (hasBase ? (second ?? {}) : first) as UrlParts
  try {
    // A parsed URL has further fields, which follow from these.
    if (process.env.NODE_ENV !== 'production')
      warnOfUnknownOptions('buildUrl()', 'href' in parts ? undefined : parts, PART_NAMES)
  } catch {
    // A page with no bundler has no `process`.
  }

  const fragment = parts.hash === undefined ? base.fragment : encodeUnsafe(parts.hash.replace(/^#/, '')) || undefined
  const built = { ...base, authority: undefined, ...buildStart(base, parts), fragment }
  const query = buildQuery(base.query, parts)
  const changesQuery = query !== undefined && (query !== '' || base.query !== undefined)
  return formatReference(parseReference(formatReference(changesQuery ? withQuery(built, query) : built)))
}
