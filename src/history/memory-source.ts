import { searchPart } from '../query/address.js'
import type { Source, UpdateMode } from './source.js'

/** A source with a history of its own. */
export interface MemorySource extends Source {
  /** The current URL. It has an origin only if one was given. */
  readonly url: string
  /** How many history entries there are. */
  readonly length: number
  back(): void
  forward(): void
  /** Goes to a URL, or to a `?query` on the current path, as a link or another script would. */
  navigate(url: string, options?: { updateMode?: UpdateMode }): void
}

/** Drops the origin, as in a browser, so that links hydrate cleanly. A path that would read as a host is guarded. */
const asLink = (url: string) => url.replace(/^https?:\/\/[^/?#]*(?=\/(?![/\\]))/, '').replace(/^(?=\/[/\\])/, '/.')

/** Keeps params in memory, for tests and servers. It is never paced, and `back` and `forward` act at once. */
export function memorySource(initialUrl: string | URL = '/'): MemorySource {
  const urls = [String(initialUrl)]
  const listeners = new Set<() => void>()
  let index = 0
  let arrival = { entry: {}, traversed: false }

  const current = () => searchPart(urls[index]!)
  const notify = () => listeners.forEach(listener => listener())

  function show(url: string, updateMode: UpdateMode) {
    if (updateMode === 'push') {
      index++
      urls.length = index
    }
    urls[index] = url
    notify()
  }

  function traverse(step: number) {
    if (urls[index + step] === undefined) return
    index += step
    arrival = { entry: {}, traversed: true }
    notify()
  }

  return {
    get url() {
      return urls[index]!
    },
    get length() {
      return urls.length
    },
    back: () => traverse(-1),
    forward: () => traverse(1),
    navigate(url, { updateMode = 'push' } = {}) {
      arrival = { entry: updateMode === 'push' ? {} : arrival.entry, traversed: false }
      show(url.startsWith('?') ? current().route + url : url, updateMode)
    },
    read() {
      const { query, route } = current()
      return { query, route, ...arrival }
    },
    href: query => asLink(current().withQuery(query)),
    write(query, { updateMode, back }) {
      const url = current().withQuery(query)
      if (back && urls[index - 1] === url) index--
      show(url, updateMode)
      return true
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
