import { splitReference } from '../url/reference.js'

/** Fetch's `Headers`, what Next.js's `headers()` gives, or Node's record of headers. */
export type RequestHeaders =
  | { get(name: string): string | null | undefined; has(name: string): boolean }
  | Readonly<Record<string, string | readonly string[] | undefined>>

/** A Fetch `Request`, or a request of `node:http`, `node:http2`, Express or Fastify. */
export interface ServerRequest {
  readonly url?: string | undefined
  readonly headers: RequestHeaders
}

/** What Node and its frameworks add. */
interface NodeRequest extends ServerRequest {
  /** The URL before a router took its mount path off. */
  readonly originalUrl?: string
  readonly socket?: { readonly encrypted?: boolean }
  readonly rawHeaders?: readonly string[]
  /** Fastify keeps Node's request here. */
  readonly raw?: NodeRequest
}

/** A request as it reached this server. None of it is checked yet. */
export interface Received {
  /** Takes a name in lower case. Repeated headers are joined by commas. */
  header(name: string): string | undefined
  /** With no colon. Headers alone do not tell it. */
  readonly scheme: string | undefined
  /** Every host that the request names. In a sound request they are all the same. */
  readonly hosts: readonly string[]
  /** The path and the query. It starts with a slash, or is `undefined` if it is malformed. */
  readonly target: string | undefined
}

// Express's request has a `get` too, but no `has`.
const isFetchHeaders = (input: object): input is Extract<RequestHeaders, { has: unknown }> =>
  typeof (input as Headers).get === 'function' && typeof (input as Headers).has === 'function'

/** A client can send headers that are named `headers` and `url`, but their values are text. */
export function isRequest(input: ServerRequest | RequestHeaders): input is ServerRequest {
  if (typeof input !== 'object' || !input) throw new TypeError(`Expected a request, found ${input && typeof input}`)
  const { headers, then } = input as { headers?: unknown; then?: unknown }
  if (typeof then === 'function') throw new TypeError('Expected a request, found a promise; await it first')
  return !isFetchHeaders(input) && typeof headers === 'object' && !!headers && !Array.isArray(headers)
}

function headerReader(headers: RequestHeaders): Received['header'] {
  const valuesOf = (name: string) =>
    isFetchHeaders(headers)
      ? [headers.get(name) ?? []].flat()
      : Object.entries(headers).flatMap(([key, value]) => (key.toLowerCase() === name ? (value ?? []) : []))
  return name => valuesOf(name).join(', ').trim() || undefined
}

/** Node shows only the first of several Host headers, and a proxy may have gone by another. */
function repeatedHosts({ raw, rawHeaders = raw?.rawHeaders ?? [] }: NodeRequest): string[] {
  const hosts = rawHeaders.filter((_, index) => index % 2 && rawHeaders[index - 1]!.toLowerCase() === 'host')
  return hosts.length > 1 ? hosts : []
}

function splitTarget(url: string): { scheme?: string; host?: string; target?: string } {
  // In a request `//a/b` is a path, never a host.
  if (url.startsWith('/')) return { target: url }
  if (url === '*' || !url) return { target: '/' }
  const { protocol, authority, path, query } = splitReference(url)
  if (!protocol || authority === undefined) return {}
  return { scheme: protocol.slice(0, -1), host: authority, target: (path || '/') + (query ? '?' + query : '') }
}

export function receive(input: ServerRequest | RequestHeaders): Received {
  const request: NodeRequest | undefined = isRequest(input) ? input : undefined
  const header = headerReader(request?.headers ?? (input as RequestHeaders))
  // `Headers` throws when it is asked for a pseudo-header.
  const authority = isFetchHeaders(request?.headers ?? input) ? undefined : header(':authority')
  const named = [authority, header('host')].filter(host => host !== undefined)
  if (!request) return { header, scheme: undefined, hosts: named, target: '/' }

  const { scheme = 'http', host, target } = splitTarget(request.originalUrl ?? request.url ?? '')
  const inUrl = host === undefined ? [] : [host]
  // A Fetch runtime writes the URL itself, and some put the address that they listen on in it.
  if (!request.socket) return { header, scheme, hosts: named.length ? named : inUrl, target }
  // Under Node an absolute URL is the client's text, so only the socket can tell the scheme.
  const hosts = [...named, ...inUrl, ...repeatedHosts(request)]
  return { header, scheme: request.socket.encrypted ? 'https' : 'http', hosts, target }
}
