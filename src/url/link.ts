import type { Patch, Schema, Values } from '../codecs/codec.js'
import { parseQuery, type ParsedQuery } from '../codecs/parse-format.js'
import { errorFor, TOO_LONG } from '../codecs/problems.js'
import { applyResets } from '../codecs/resets.js'
import { bindSchema, refuseUnknownKeys } from '../codecs/schema.js'
import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { joinPairs, MAX_QUERY_LENGTH, parsePairs } from '../query/pairs.js'
import { partNamed, type LinkOptions } from './part.js'
import { textOf } from './reference.js'
import { replacePairs } from './replace-pairs.js'

declare const process: { env: { NODE_ENV?: string } }

function partIn(options: LinkOptions, called: string) {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfUnknownOptions(called, options, ['part'])
  } catch {
    // A page with no bundler has no `process`.
  }
  return options.part ?? 'search'
}

/**
 * Writes typed values onto a URL, absolute or relative, and keeps the rest of it byte for byte. A default, `null` or
 * `undefined` removes its param, and a change removes what it `resets`. Throws a `ParamError` for a value that its
 * codec does not accept.
 *
 * A base with no path keeps its `?` when the last param goes, because `href=""` would keep the page's query.
 */
export function link<S extends Schema>(
  base: string | URL,
  schema: S,
  values: Patch<Values<NoInfer<S>>>,
  options: LinkOptions = {},
): string {
  const part = partIn(options, 'link()')
  const url = textOf(base)
  const cut = partNamed(part)(url)
  refuseUnknownKeys(schema, values)

  const given = bindSchema(schema).filter(({ key }) => Object.hasOwn(values, key))
  if (!given.length) return url
  const replacements = given.map(({ key, owns, write }) => ({ key, owns, text: write(values[key]) }))
  const kept = applyResets(parsePairs(cut.query), given, values)
  const query = joinPairs(replacePairs(kept, replacements))
  if (query.length > MAX_QUERY_LENGTH) {
    const { key } = replacements.reduce((longest, each) => (each.text.length > longest.text.length ? each : longest))
    throw errorFor(key, TOO_LONG)
  }

  const linked = cut.withQuery(query)
  // With nothing before it the `?` must stay: the empty link keeps the query of the page that it stands on.
  return part === 'search' && /^(#|$)/.test(linked) ? '?' + linked : linked
}

/** Reads typed values from a URL's query, hash route or fragment: the counterpart of `link`. No text makes it throw. */
export function readLink<S extends Schema>(
  url: string | URL,
  schema: S,
  options: LinkOptions = {},
): ParsedQuery<Values<S>> {
  const { query } = partNamed(partIn(options, 'readLink()'))(textOf(url))
  // A fragment may hold a further `#`, which would end a query.
  return parseQuery(schema, '?' + query.replaceAll('#', '%23'))
}
