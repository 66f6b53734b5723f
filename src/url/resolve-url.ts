import { directoryOf, removeDotSegments } from './path.js'
import { formatReference, parseReference, textOf, toUrl, type Reference } from './reference.js'

/** RFC 3986, section 5.2.2, for a base with no scheme. */
function merge(base: Reference, reference: Reference): Reference {
  if (reference.protocol || reference.authority !== undefined) return reference
  const { path, query, fragment } = reference
  if (!path) return { ...base, query: query ?? base.query, fragment }
  // The base's dots go first, since a base that ends in `..` names a directory and no file.
  const merged = path.startsWith('/') ? path : directoryOf(removeDotSegments(base.path)) + path
  return { ...base, path: merged, query, fragment }
}

/**
 * Follows a link from a base. With an absolute base this is `new URL(ref, base).href`. A relative base gives a
 * relative result: `resolveUrl('../img/a.png', 'b.png')` is `../img/b.png`. Throws a `TypeError` for an invalid URL.
 */
export function resolveUrl(base: string | URL, ref: string | URL): string {
  const from = parseReference(base)
  if (from.protocol) return toUrl(textOf(ref), formatReference(from)).href
  const target = merge(from, parseReference(ref))
  return formatReference(target.protocol ? target : { ...target, path: removeDotSegments(target.path) })
}
