import { fragmentPart, hashPart, searchPart, type UrlPart } from '../query/address.js'
import { spendCall, timeUntilCalls } from './pacing.js'
import { warnOfRouter } from './router-warning.js'
import type { Source, SourceOptions } from './source.js'
import { notifyPage, watchPage } from './watcher.js'

declare const process: { env: { NODE_ENV?: string } }

/** On a server there is no address bar. Every read is of a new, empty entry, so no write outlives its call. */
const noAddressBar: Source = {
  read: () => ({ query: '', route: '', entry: {} }),
  href: query => '?' + query,
  write: () => false,
  subscribe: () => () => {},
}

function browserSource(part: UrlPart, { pace = true }: SourceOptions = {}): Source {
  if (typeof history === 'undefined') return noAddressBar
  const urlWith = (query: string) => part(location.href).withQuery(query)
  return {
    read() {
      const page = watchPage()
      page.observe()
      return { ...part(location.href), entry: page.entry }
    },
    href(query) {
      const url = urlWith(query)
      const path = url.slice(location.origin.length)
      // A path that starts with `//`, or a <base> on another origin, needs the whole URL.
      return /^\/[^/]|^\/$/.test(path) && document.baseURI.startsWith(location.origin + '/') ? path : url
    },
    write(query, { updateMode }) {
      try {
        if (process.env.NODE_ENV !== 'production') warnOfRouter()
      } catch {
        // A page with no bundler has no `process`.
      }
      const page = watchPage()
      const before = location.href
      if (pace) spendCall(page)
      page.writing = true
      try {
        history[`${updateMode}State`](history.state, '', urlWith(query))
      } catch {
        // Past their ration Firefox and Safari throw, and Chromium says nothing. The URL tells in both cases.
      }
      page.observe()
      page.writing = false
      const landed = location.href !== before
      notifyPage(page)
      return landed
    },
    subscribe(listener) {
      const { listeners } = watchPage()
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    wait: writes => (pace ? timeUntilCalls(watchPage(), writes) : 0),
  }
}

/** Keeps params in the URL's query, `/path?a=1`. The default source. */
export const searchSource = (options?: SourceOptions): Source => browserSource(searchPart, options)

/** Keeps params in the query of a hash route, `#/route?a=1`. */
export const hashSource = (options?: SourceOptions): Source => browserSource(hashPart, options)

/** Keeps params in the fragment, `#a=1`, which a browser never sends to a server. */
export const fragmentSource = (options?: SourceOptions): Source => browserSource(fragmentPart, options)
