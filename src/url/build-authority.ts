import { encodeText } from '../query/percent.js'
import { joinAuthority, splitAuthority } from './authority.js'

export interface AuthorityParts {
  /** `user:password`, not encoded. It wins over `username` and `password`. */
  auth?: string
  username?: string
  password?: string
  /** The hostname with any port. It wins over `hostname` and `port`. */
  host?: string
  hostname?: string
  port?: string | number
}

const HOSTNAME = /^(\[[\da-f:.]+\]|[^\0- /\\?#@:[\]]*)$/i

function credentialsOf({ auth, username, password }: AuthorityParts) {
  if (auth === undefined) return [username, password].map(text => text?.replace(/[^%]+/g, encodeText))
  const [name = '', ...rest] = auth.split(':')
  return [encodeText(name), encodeText(rest.join(':'))]
}

function hostAndPortOf({ host, hostname, port }: AuthorityParts) {
  // An IPv6 address comes with no brackets from a server's `address()`.
  if (host === undefined) return [hostname?.replace(/^[\da-f]*:[\da-f]*:[\da-f:.]*$/i, '[$&]'), port?.toString()]
  const [, name, digits = ''] = /^(.*?)(?::(\d*))?$/s.exec(host)!
  return [name, digits]
}

/** Each part is checked or encoded on its own, so that a hostname such as `a.com/@b.com` cannot bring in another. */
export function buildAuthority(text: string | undefined, parts: AuthorityParts): string | undefined {
  const old = splitAuthority(text)
  const [username = old.username, password = old.password] = credentialsOf(parts)
  const [hostname = old.hostname, port = old.port] = hostAndPortOf(parts)
  if (!HOSTNAME.test(hostname)) throw new TypeError(`Expected a hostname, found ${JSON.stringify(hostname)}`)
  if (!/^\d*$/.test(port) || Number(port) > 65535) {
    throw new TypeError(`Expected a port from 0 to 65535, found ${JSON.stringify(port)}`)
  }

  if (hostname) return joinAuthority({ username, password, hostname, port })
  if (parts.port || parts.auth || parts.username || parts.password) {
    throw new TypeError('A port, a username or a password needs a host')
  }
  // `file:///a` has an empty host, which is not the same as none.
  return text === '' ? text : undefined
}
