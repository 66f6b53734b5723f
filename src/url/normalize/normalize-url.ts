import { bindSchema } from '../../codecs/schema.js'
import { warnOfUnknownOptions } from '../../codecs/unknown-options.js'
import { editAuthority, unlessDefault, withoutWww } from '../authority.js'
import { partNamed } from '../part.js'
import { withoutDirectoryIndex } from '../path.js'
import {
  formatReference,
  isOpaque,
  parseReference,
  splitReference,
  toUrl,
  withQuery,
  type Reference,
} from '../reference.js'
import { OPTION_NAMES, type NormalizeOptions } from './options.js'
import { switchesFor, type IsOn } from './profiles.js'
import { normalizeQuery } from './query.js'

declare const process: { env: { NODE_ENV?: string } }

const DEFAULT_PORTS = { ftps: 990, git: 9418, scp: 22, sftp: 22, ssh: 22 }

function normalizeAuthority({ protocol, authority }: Reference, isOn: IsOn, { defaultPorts }: NormalizeOptions) {
  return editAuthority(authority, ({ hostname, port }) => ({
    ...(isOn('removeAuth') && { username: '', password: '' }),
    hostname: isOn('removeWWW') ? withoutWww(hostname) : hostname,
    port: isOn('removeDefaultPort') ? unlessDefault(port, protocol, { ...DEFAULT_PORTS, ...defaultPorts }) : port,
  }))
}

function normalizePath(reference: Reference, isOn: IsOn, options: NormalizeOptions): string {
  if (isOpaque(reference)) return reference.path
  const directoryIndexes = options.directoryIndexes ?? options.indexFilenames
  let path = isOn('removeEmptyDirectoryNames') ? reference.path.replace(/\/{2,}/g, '/') : reference.path
  // Each removal can lay bare another, as in `/index.html/`.
  for (let before; before !== path;) {
    before = path
    if (isOn('removeDirectoryIndex')) path = withoutDirectoryIndex(path, directoryIndexes)
    if (isOn('removeTrailingSlash') && path.length > 1 && path.endsWith('/')) path = path.slice(0, -1)
  }
  const isRoot = path === '/' && reference.authority
  return isRoot && (isOn('removeRootTrailingSlash') || isOn('removeTrailingSlash')) ? '' : path
}

function normalizeParams(reference: Reference, isOn: IsOn, options: NormalizeOptions): Reference {
  const { schema = {}, part = 'search', queryNames } = options
  const cutOut = partNamed(part)
  const params = bindSchema(schema)
  let { fragment } = reference

  if (part !== 'search' && fragment) {
    const cut = cutOut('#' + fragment)
    fragment = splitReference(cut.withQuery(normalizeQuery(cut.query, isOn, params, queryNames))).fragment
  }
  if (isOn('removeHash') || (!fragment && isOn('removeEmptyHash'))) fragment = undefined

  const rest = { ...reference, fragment }
  if (reference.query === undefined || (!reference.query && !isOn('removeQueryOddities'))) return rest
  return withQuery(rest, normalizeQuery(reference.query, isOn, part === 'search' ? params : [], queryNames))
}

/**
 * Gives a URL, absolute or relative, one spelling, for share links and cache keys. With no options, or with a `schema`
 * alone, every param reads as it did: `,` and `%2C` stay apart, and an empty list, a bare flag and the fragment stay.
 * The exception is a `boolean({ blank: 'unset' })` that is not in the `schema`, since `a=` becomes `a`, which is true.
 *
 * Normalising twice changes nothing more, unless a function of yours answers differently. A query of more than
 * 1,000,000 characters is left as it is. Throws a `TypeError` for an invalid URL.
 */
export function normalizeUrl(url: string | URL, options?: NormalizeOptions & { stringify?: true }): string
/** With `stringify: false` the result is a `URL` object, so the URL must be absolute. */
export function normalizeUrl(url: string | URL, options: NormalizeOptions & { stringify: false }): URL
export function normalizeUrl(url: string | URL, options?: NormalizeOptions & { stringify?: boolean }): string | URL
export function normalizeUrl(
  url: string | URL,
  options: NormalizeOptions & { stringify?: boolean } = {},
): string | URL {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfUnknownOptions('normalizeUrl()', options, OPTION_NAMES)
  } catch {
    // A page with no bundler has no `process`.
  }
  const reference = parseReference(url)
  const isOn = switchesFor(reference, options)
  const text = formatReference({
    ...normalizeParams(reference, isOn, options),
    authority: normalizeAuthority(reference, isOn, options),
    path: normalizePath(reference, isOn, options),
  })

  const changed = options.clone === false && typeof url !== 'string' ? Object.assign(url, { href: text }) : undefined
  return options.stringify === false ? (changed ?? toUrl(text)) : text
}
