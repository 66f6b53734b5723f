import { decodeText } from './percent.js'

export const MAX_QUERY_LENGTH = 1_000_000

/** What a codec sees of one `key=value` of a query. */
export interface RawPair {
  readonly key: string
  /** The value, still encoded, because a list is split before it is decoded. */
  readonly raw: string
  /** The whole pair, if it stands in a query. */
  readonly text?: string
}

export interface Pair extends RawPair {
  /** The whole pair, byte for byte. */
  readonly text: string
}

export function indexOrEnd(text: string, character: string, from = 0): number {
  const index = text.indexOf(character, from)
  return index < 0 ? text.length : index
}

/** What is left of an `&amp;` that nobody unescaped. A key of ours never starts so, since we encode `;`. */
const HTML_ESCAPE = /^(?:amp;)+(?=.)/i

/** The key that a query spells so. In a link from an HTML mail, `&amp;page` is `page`. */
export function decodeKey(spelling: string): string {
  return /[%+;]/.test(spelling) ? decodeText(spelling.replace(HTML_ESCAPE, '')) : spelling
}

export function parsePair(text: string): Pair {
  const equals = indexOrEnd(text, '=')
  return { key: decodeKey(text.slice(0, equals)), raw: text.slice(equals + 1), text }
}

/** Whether a pair has no `=`, as in `?debug`. */
export const isBare = ({ text = '=' }: RawPair): boolean => !text.includes('=')

export const parsePairs = (query: string): Pair[] => query.split('&').filter(Boolean).map(parsePair)

export const joinPairs = (pairs: readonly Pair[]): string => pairs.map(pair => pair.text).join('&')

/** `filter` for `filter[color]`. All the keys that nest under one name share a root, so params are indexed by it. */
export const rootOf = (key: string): string => key.slice(0, indexOrEnd(key, '['))
