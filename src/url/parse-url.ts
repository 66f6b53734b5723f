import { decodeKeepingPlus } from '../query/percent.js'
import { hostOf, splitAuthority } from './authority.js'
import { formatReference, isOpaque, parseReference, type Reference } from './reference.js'

type UrlFields = 'href' | 'protocol' | 'username' | 'password' | 'host' | 'hostname' | 'port' | 'pathname' | 'search'

/** The fields of a `URL`, read-only, for a URL that may be relative. What the URL does not have is `''`. */
export interface ParsedUrl extends Readonly<Pick<URL, UrlFields | 'hash'>> {
  /** The protocol and the host, if it has both. Custom schemes have one too. */
  readonly origin: string
  /** The path's segments, decoded. A slash at either end adds none. */
  readonly segments: readonly string[]
  /** A copy: changing it does not change the URL. */
  readonly searchParams: URLSearchParams
  toString(): string
  toJSON(): string
}

function segmentsOf(reference: Reference): string[] {
  if (isOpaque(reference)) return []
  const segments = reference.path.replace(/^\//, '').split('/')
  if (!segments.at(-1)) segments.pop()
  return segments.map(decodeKeepingPlus)
}

export function describe(reference: Reference): ParsedUrl {
  const { protocol, path, query, fragment } = reference
  const authority = splitAuthority(reference.authority)
  const host = hostOf(authority)
  const href = formatReference(reference)
  const search = query ? '?' + query : ''
  return Object.freeze({
    href,
    origin: protocol && host && `${protocol}//${host}`,
    protocol,
    ...authority,
    host,
    pathname: path,
    segments: Object.freeze(segmentsOf(reference)),
    search,
    get searchParams() {
      return new URLSearchParams(search)
    },
    hash: fragment ? '#' + fragment : '',
    toString: () => href,
    toJSON: () => href,
  })
}

/**
 * Reads the parts of a URL, absolute or relative, without inventing an origin. It reads as a web page would, so a
 * backslash is a slash. Throws a `TypeError` that quotes an invalid URL.
 *
 * The result is no subclass of `URL`, so that nothing takes a relative URL for an absolute one.
 */
export const parseUrl = (url: string | URL): ParsedUrl => describe(parseReference(url))
