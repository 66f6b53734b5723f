import { fragmentPart, hashPart, searchPart, type CutUrl, type UrlPart } from '../query/address.js'
import { readAddress, writeAddress } from './address-bar.js'
import { spendCall, timeUntilCall } from './pacing.js'
import { warnOfRouter } from './router-warning.js'
import type { Source, SourceOptions } from './source.js'
import { notifyPage, watchPage } from './watcher.js'

declare const process: { env: { NODE_ENV?: string } }

/** On a server there is no address bar. Every read is of a new, empty entry, so no write outlives its call. */
export const noAddressBar: Source = {
  read: () => ({ query: '', route: '', entry: {} }),
  href: query => '?' + query,
  write: () => false,
  subscribe: () => () => {},
}

interface Address extends CutUrl {
  /** The origin, and a slash. */
  readonly root: string
}

function browserSource(part: UrlPart, { pace = true }: SourceOptions = {}): Source {
  if (typeof history === 'undefined') return noAddressBar
  let seen: { readonly url: string; readonly cut: Address } | undefined

  function current(page = watchPage()): Address {
    const url = readAddress(page)
    if (url !== seen?.url) {
      page.observe()
      seen = { url, cut: { root: location.origin + '/', ...part(url) } }
    }
    return seen.cut
  }

  return {
    read() {
      const page = watchPage()
      const { query, route } = current(page)
      return { query, route, entry: page.entry, traversed: page.traversed }
    },
    href(query) {
      const { withQuery, root } = current()
      const url = withQuery(query)
      // A path that starts with `//`, or a <base> on another origin, needs the whole URL.
      const isOwnPath = url.startsWith(root) && url[root.length] !== '/'
      const { baseURI } = document
      const isOwnBase = baseURI.startsWith(root) || baseURI.replace(/\/\/[^/]*@/, '//').startsWith(root)
      return isOwnPath && isOwnBase ? url.slice(root.length - 1) : url
    },
    write(query, { updateMode }) {
      try {
        if (process.env.NODE_ENV !== 'production') warnOfRouter()
      } catch {
        // A page with no bundler has no `process`.
      }
      if (query === current().query) return true
      const page = watchPage()
      if (pace && !page.standIn) spendCall(page)
      const outcome = writeAddress(page, part, query, updateMode)
      notifyPage(page)
      // What another script has undone it would undo again, so there is no second try.
      return outcome === 'undone' ? Promise.resolve(false) : outcome === 'changed'
    },
    subscribe(listener) {
      const { listeners } = watchPage()
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    wait: urgent => (pace && !urgent ? timeUntilCall(watchPage()) : 0),
  }
}

/** Keeps params in the URL's query, `/path?a=1`. The default source. */
export const searchSource = (options?: SourceOptions): Source => browserSource(searchPart, options)

/** Keeps params in the query of a hash route, `#/route?a=1`. */
export const hashSource = (options?: SourceOptions): Source => browserSource(hashPart, options)

/** Keeps params in the fragment, `#a=1`, which a browser never sends to a server. */
export const fragmentSource = (options?: SourceOptions): Source => browserSource(fragmentPart, options)
