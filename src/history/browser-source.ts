import { fragmentPart, hashPart, searchPart, type CutUrl, type UrlPart } from '../query/address.js'
import { spendCall, timeUntilCall } from './pacing.js'
import { warnOfRouter } from './router-warning.js'
import type { Source, SourceOptions } from './source.js'
import { entryMark, notifyPage, watchPage, type Page } from './watcher.js'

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
  let page: Page
  let seenUrl: string | undefined
  let seen: CutUrl

  /** Asks `location` itself, so that it is right when the watcher's patch was bypassed or removed. */
  function current(): CutUrl {
    if (seenUrl !== (seenUrl = location.href)) {
      page = watchPage()
      page.observe()
      seen = part(seenUrl)
    }
    return seen
  }

  return {
    read() {
      const { query, route } = current()
      return { query, route, entry: page.entry }
    },
    href(query) {
      const url = current().withQuery(query)
      const path = url.slice(location.origin.length)
      // A path that starts with `//`, or a <base> on another origin, needs the whole URL.
      return /^\/(?!\/)/.test(path) && document.baseURI.startsWith(location.origin + '/') ? path : url
    },
    write(query, { updateMode }) {
      try {
        if (process.env.NODE_ENV !== 'production') warnOfRouter()
      } catch {
        // A page with no bundler has no `process`.
      }
      const before = current()
      const mark = entryMark()
      if (pace) spendCall(page)
      page.writing = true
      try {
        history[`${updateMode}State`](history.state, '', before.withQuery(query))
      } catch {
        // Past their ration Firefox and Safari throw, and Chromium says nothing. The URL tells in both cases.
      }
      const landed = current() !== before
      page.writing = false
      // A call that went through and left the URL as it was has been undone by another script, and would be again.
      const outcome = landed || (entryMark() !== mark && Promise.resolve(false))
      notifyPage(page)
      return outcome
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
