import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { guessScheme, hostMatcher, originOf } from './host.js'
import { claimsOf, type ProxyOptions } from './proxy.js'
import { receive, type RequestHeaders, type ServerRequest } from './request.js'

declare const process: { env: { NODE_ENV?: string } }

/** The options of `actualUrl`. */
export interface ActualUrlOptions extends ProxyOptions {
  /**
   * The hosts that you serve: `example.com`, `*.example.com` (subdomains at any depth) or `localhost:3000`. With no
   * port, any port matches.
   */
  allowedHosts?: readonly string[]
}

/** Where two headers disagree one of them is forged, and nothing tells which. */
const agreed = <T>(answers: readonly T[]) => (new Set(answers).size === 1 ? answers[0] : undefined)

/**
 * The URL that the user asked for, from a Node request, a Fetch `Request` or headers alone. A client chooses its
 * `Host`, so give `allowedHosts` before the result goes into a mail, a cache or a redirect. It is `null` when:
 *
 * - the host is missing, malformed or not allowed, or the request's target is malformed;
 * - a Node request names two hosts: in two `Host` headers, or in `Host` and an absolute target or `:authority`;
 * - a trusted header is malformed, or names a scheme other than `http`, `https`, `ws` and `wss`;
 * - `Forwarded` and `X-Forwarded-*` are both trusted and disagree on the host or the scheme.
 *
 * Headers alone do not tell the scheme. Unless a trusted proxy does, it is `http` for `localhost`, `.local` names and
 * loopback and private IPv4 addresses, and `https` for all else.
 */
export function actualUrl(request: ServerRequest | RequestHeaders, options: ActualUrlOptions = {}): URL | null {
  try {
    if (process.env.NODE_ENV !== 'production')
      warnOfUnknownOptions('actualUrl()', options, ['trustProxy', 'proxyHeaders', 'allowedHosts'])
  } catch {
    // A page with no bundler has no `process`.
  }
  const matchers = options.allowedHosts?.map(hostMatcher)
  const received = receive(request)
  const claims = claimsOf(received, options)
  if (!claims || !received.target) return null

  const hosts = claims.hosts.length ? claims.hosts : received.hosts
  const scheme = claims.schemes.length ? agreed(claims.schemes) : (received.scheme ?? guessScheme(hosts[0] ?? ''))
  if (scheme !== 'http' && scheme !== 'https') return null
  const origin = agreed(hosts.map(host => originOf(scheme, host)))
  if (!origin) return null

  // Joined and not resolved, so that a path of `//other.example` stays a path.
  const url = new URL(origin + received.target)
  return !matchers || matchers.some(matches => matches(url)) ? url : null
}
