import { tryUrl } from '../url/reference.js'

// Stricter than `URL`, which lets quotes, commas and braces into a host, and reads `a@b` and `b/a` as `b`.
const HOST = /^(?:[\w-]+(?:\.[\w-]+)*\.?|\[[\da-f:.]+\])(?::\d*)?$/i

const LOCAL_NAME = /(?:^|\.)localhost$|\.local$|^\[::1\]$/
const PRIVATE_ADDRESS = /^(?:(?:0|10|127)\.\d+|192\.168|172\.(?:1[6-9]|2\d|3[01]))\.\d+\.\d+$/

/** The origin of a host and its port, or `undefined` if they are malformed. */
export const originOf = (scheme: string, host: string): string | undefined =>
  HOST.test(host) ? tryUrl(`${scheme}://${host}`)?.origin : undefined

export const hasPort = (host: string): boolean => /:\d+$/.test(host)

/** Whether a host is this machine or on a private network. */
export function isLocalHost(host: string): boolean {
  const hostname = tryUrl('http://' + host)?.hostname ?? ''
  return LOCAL_NAME.test(hostname) || PRIVATE_ADDRESS.test(hostname)
}

/** For a host that comes with no scheme. */
export const guessScheme = (host: string): string => (isLocalHost(host) ? 'http' : 'https')

/** Turns an entry of `allowedHosts` into its test. */
export function hostMatcher(entry: string): (url: URL) => boolean {
  const isWildcard = entry.startsWith('*.')
  const host = entry.slice(isWildcard ? 2 : 0)
  const hostname = /[*/\\?#@]/.test(host) ? undefined : tryUrl('http://' + host)?.hostname
  if (!hostname || hostname.startsWith('.')) {
    const examples = 'example.com, *.example.com or localhost:3000'
    throw new TypeError(`allowedHosts: expected a host such as ${examples}, found ${JSON.stringify(entry)}`)
  }
  return url =>
    (isWildcard ? url.hostname.endsWith('.' + hostname) : url.hostname === hostname) &&
    (!hasPort(host) || new URL(`${url.protocol}//${host}`).port === url.port)
}
