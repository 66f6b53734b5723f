/** What stands between `//` and the path. Each part is encoded, and empty if absent. */
export interface Authority {
  readonly username: string
  readonly password: string
  readonly hostname: string
  readonly port: string
}

/** Ports by scheme. The scheme may be given with or without its colon. */
export type DefaultPorts = Readonly<Record<string, number>>

export function splitAuthority(authority = ''): Authority {
  const at = authority.lastIndexOf('@')
  const [, username = '', password = ''] = /^([^:]*):?(.*)/s.exec(authority.slice(0, Math.max(at, 0)))!
  const [, hostname = '', port = ''] = /^(\[.*\]|[^:]*):?(.*)/s.exec(authority.slice(at + 1))!
  return { username, password, hostname, port }
}

export const hostOf = ({ hostname, port }: Authority): string => hostname + (port && ':' + port)

export function joinAuthority(authority: Authority): string {
  const credentials = authority.username + (authority.password && ':' + authority.password)
  return (credentials && credentials + '@') + hostOf(authority)
}

/** Changes some parts of an authority, if there is one. */
export const editAuthority = (text: string | undefined, edit: (old: Authority) => Partial<Authority>) =>
  text && joinAuthority({ ...splitAuthority(text), ...edit(splitAuthority(text)) })

/** `www.com` is a domain of its own, so two labels always stay. */
export const withoutWww = (hostname: string): string => hostname.replace(/^(?:www\.)+(?=[^.]+\.[^.])/, '')

/** `HTTPS` and `https:` both as `https:`. */
export const asProtocol = (scheme: string): string => scheme.toLowerCase().replace(/([^:])$/, '$1:')

/** The port, or nothing if it is the default of the protocol. Later entries win. */
export function unlessDefault(port: string, protocol: string, defaults: DefaultPorts): string {
  const entry = Object.entries(defaults).findLast(([scheme]) => asProtocol(scheme) === protocol)
  return entry && String(entry[1]) === port ? '' : port
}
