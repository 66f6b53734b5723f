import { parseForwarded } from './forwarded.js'
import { hasPort } from './host.js'
import type { Received } from './request.js'

const PROXY_HEADERS = ['forwarded', 'x-forwarded-host', 'x-forwarded-proto', 'x-forwarded-port'] as const

export interface ProxyOptions {
  /**
   * How many proxies of yours stand before this server; `true` is one. Without it `Forwarded` (RFC 7239) and
   * `X-Forwarded-*` are ignored. Their lists are read from the end, since a client can fill the start with anything:
   * `2` takes the second entry from the end, or the only one if there is just one.
   */
  trustProxy?: boolean | number
  /**
   * The headers that your proxies set. Any other may be the client's own, passed on. All four unless given.
   *
   * `X-Forwarded-Port` applies to `Host`, or to an `X-Forwarded-Host` that has no port. Port 80 beside a forwarded
   * `https`, or 443 beside `http`, is the proxy's own, and the URL gets no port. If yours reports another inner port,
   * such as 8080, leave that header out.
   */
  proxyHeaders?: readonly (typeof PROXY_HEADERS)[number][]
}

/** What the trusted proxies say was asked for. Where both kinds of header speak, a list has two entries. */
export interface Claims {
  readonly schemes: readonly string[]
  readonly hosts: readonly string[]
}

function checkOptions({ trustProxy = false, proxyHeaders = [] }: ProxyOptions): void {
  // The text "false" from an environment variable must not count as true.
  const isCount = trustProxy === Infinity || (Number.isInteger(trustProxy) && Number(trustProxy) >= 0)
  if (typeof trustProxy !== 'boolean' && !isCount) {
    throw new TypeError(`trustProxy: expected a boolean or a number of proxies, found ${JSON.stringify(trustProxy)}`)
  }
  const unknown = proxyHeaders.find(name => !PROXY_HEADERS.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(`proxyHeaders: expected one of ${PROXY_HEADERS.join(', ')}, found ${JSON.stringify(unknown)}`)
  }
}

// Some proxies report the upgrade to a WebSocket as a scheme.
const asHttp = (scheme: string) => scheme.toLowerCase().replace(/^ws(s?)$/, 'http$1')

/** Behind whatever ends TLS, a proxy reports the port that it listens on itself. Nobody asked for https on port 80. */
function outerPort(port: string, scheme: string | undefined): string {
  if (scheme === 'https' && port === '80') return '443'
  return scheme === 'http' && port === '443' ? '80' : port
}

const isGiven = (text: string | undefined) => text !== undefined

/** `undefined` if a header that counts is malformed. */
export function claimsOf(received: Received, options: ProxyOptions): Claims | undefined {
  checkOptions(options)
  const hops = Number(options.trustProxy ?? 0)
  const trusted = hops ? (options.proxyHeaders ?? PROXY_HEADERS) : []
  const header = (name: (typeof trusted)[number]) => (trusted.includes(name) ? received.header(name) : undefined)
  // A list is shorter than the chain where a proxy replaces a header, or passes it on as it is.
  const outermost = <T>(list: readonly T[] = []) => list[Math.max(list.length - hops, 0)]
  const listed = (name: (typeof trusted)[number]) => outermost(header(name)?.split(','))?.trim()

  const elements = parseForwarded(header('forwarded') ?? '')
  const claimedPort = listed('x-forwarded-port')
  if (!elements || (claimedPort !== undefined && !/^\d+$/.test(claimedPort))) return undefined

  const standard = outermost(elements)
  const schemes = [standard?.get('proto'), listed('x-forwarded-proto')].filter(isGiven).map(asHttp)
  const port = claimedPort && outerPort(claimedPort, schemes[0])
  const host = listed('x-forwarded-host')
  const hosts = [standard?.get('host'), host && port && !hasPort(host) ? `${host}:${port}` : host].filter(isGiven)
  return {
    schemes,
    hosts: hosts.length || !port ? hosts : received.hosts.map(each => `${each.replace(/:\d*$/, '')}:${port}`),
  }
}
