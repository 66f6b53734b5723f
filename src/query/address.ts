/** A URL cut around the query that holds the params. */
export interface CutUrl {
  readonly query: string
  /** The same URL with another query. */
  withQuery(query: string): string
  /** What tells this route from another. */
  readonly route: string
}

/** One of the places in a URL where params can live. */
export type UrlPart = (url: string) => CutUrl

function cut(url: string, pattern: RegExp, separator: string): CutUrl {
  const [, before, query, after] = pattern.exec(url) as unknown as [string, string, string, string]
  return {
    query,
    withQuery: next => before + (next && separator + next) + after,
    // The real query is no part of a hash route: a store on it may write at any time.
    route: before.replace(/\?[^#]*/, ''),
  }
}

/** `/path?a=1` */
export const searchPart: UrlPart = url => cut(url, /([^?#]*)\??([^#]*)(.*)/s, '?')

/** `/path#/route?a=1`. A URL with no hash is on the route `/`. */
export const hashPart: UrlPart = url => cut(url.replace(/^([^#]*)#?$/, '$1#/'), /([^#]*#[^?#]*)\??([^#]*)(.*)/s, '?')

/** `/path#a=1` */
export const fragmentPart: UrlPart = url => cut(url, /([^#]*)#?(.*)()/s, '#')
