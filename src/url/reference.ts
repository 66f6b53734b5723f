import { encodeText } from '../query/percent.js'

/** The five parts of a URL that may be relative. An empty part, as in `/a?`, is not the same as an absent one. */
export interface Reference {
  /** With its colon, or empty. */
  readonly protocol: string
  readonly authority?: string | undefined
  readonly path: string
  readonly query?: string | undefined
  readonly fragment?: string | undefined
}

const PARTS = /^([a-z][a-z\d+.-]*:)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is

/** Cuts any text into its parts, and checks nothing. */
export function splitReference(text: string): Reference {
  const [, protocol = '', authority, path = '', query, fragment] = PARTS.exec(text)!
  // The `/.` that `formatReference` and `URL` put before a path that starts with `//` is no part of it.
  const isGuarded = authority === undefined && path.startsWith('/.//')
  return { protocol, authority, path: isGuarded ? path.slice(2) : path, query, fragment }
}

/** Encodes what `URL` encodes in every part, and leaves existing escapes alone. */
export const encodeUnsafe = (text: string): string => text.replace(/[^!-~]+|["<>]/g, encodeText)

/** `URL.parse`, which not every supported runtime has. */
export function tryUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base)
  } catch {
    return undefined
  }
}

function refuseUrl(text: string, base?: string): never {
  const against = base === undefined ? '' : ` that resolves against ${JSON.stringify(base)}`
  throw new TypeError(`Expected a valid URL${against}, found ${JSON.stringify(text)}`)
}

/** `new URL`, with an error that shows the input. */
export const toUrl = (text: string, base?: string): URL => tryUrl(text, base) ?? refuseUrl(text, base)

export function textOf(url: string | URL): string {
  const text = typeof url === 'string' ? url : (url as URL | undefined)?.href
  if (typeof text !== 'string') throw new TypeError(`Expected a URL or a string, found ${url && typeof url}`)
  return text
}

/** Browsers ignore spaces and control characters around a URL, and tabs and line breaks inside it. */
function withoutBlanks(text: string): string {
  let end = text.length
  while (end && text[end - 1]! <= ' ') end--
  return text.slice(0, end).replace(/^[\0- ]+|[\t\n\r]/g, '')
}

/** With no scheme no port is the default one, so the port is kept apart while `URL` checks the rest. */
function cleanAuthority(authority: string, whole: string): string {
  const url = tryUrl('https://' + authority) ?? refuseUrl(whole)
  const port = /:(\d+)$/.exec(authority)?.[1]
  url.port = ''
  return splitReference(url.href).authority + (port ? `:${Number(port)}` : '')
}

/** Reads an absolute URL as `URL` does, and a relative one as a web page would. Throws a `TypeError`. */
export function parseReference(url: string | URL): Reference {
  const text = withoutBlanks(textOf(url))
  if (splitReference(text).protocol) return splitReference(toUrl(text).href)

  const slashed = text.replace(/^[^?#]*/, start => start.replaceAll('\\', '/')).replace(/^\/{3,}/, '//')
  const relative = splitReference(encodeUnsafe(slashed))
  if (relative.authority === undefined) return relative
  return { ...relative, authority: cleanAuthority(relative.authority, text), path: relative.path || '/' }
}

/** Spells a path so that it cannot be taken for a host or a scheme. */
function guardedPath({ protocol, authority, path }: Reference): string {
  if (authority !== undefined) return !path || path.startsWith('/') ? path : '/' + path
  if (path.startsWith('//')) return '/.' + path
  return !protocol && /^[^/]*:/.test(path) ? './' + path : path
}

const marked = (mark: string, part: string | undefined) => (part === undefined ? '' : mark + part)

export function formatReference(reference: Reference): string {
  const { protocol, authority, query, fragment } = reference
  return protocol + marked('//', authority) + guardedPath(reference) + marked('?', query) + marked('#', fragment)
}

/** Whether it is of the kind of `mailto:` and `data:`, whose path is no list of segments. */
export const isOpaque = ({ protocol, authority, path }: Reference): boolean =>
  !!protocol && authority === undefined && !path.startsWith('/')

/** Whether it starts at its query or its fragment, and so takes the path of the page that it stands on. */
const isPathless = ({ protocol, authority, path }: Reference): boolean => !protocol && authority === undefined && !path

/** Leaves no bare `?`, except with nothing before it: `?` clears a page's query, where the empty link keeps it. */
export const withQuery = (reference: Reference, query: string): Reference => ({
  ...reference,
  query: query || (isPathless(reference) ? '' : undefined),
})
