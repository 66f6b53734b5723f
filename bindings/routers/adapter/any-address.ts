// Finds the URL of a router that we know nothing about in the address bar.
import { watchPage, type Page } from '../../../src/history/watcher.js'

/** The page's watcher. A server has none. */
export const pageOfBrowser = (): Page | undefined => (typeof history === 'undefined' ? undefined : watchPage())

/** The same for two URLs that differ only in their fragments, their encoding or the order of their keys. */
function gistOf(url: string): string {
  const { pathname, searchParams } = new URL('http://localhost/' + url)
  searchParams.sort()
  return `${pathname}?${searchParams}`
}

/** What stands before a router's URL in the address bar: nothing, or all up to a `#`. `undefined` if it is not there. */
export function prefixInAddressBar(url: string): string | undefined {
  const { pathname, search, hash } = location
  const [, mark, hashRoute] = /^(#!?)(\/.*)/s.exec(hash) ?? []
  const isHashRoute = hashRoute && !url.endsWith(hash) && gistOf(hashRoute) === gistOf(url)
  if (isHashRoute) return pathname + search + mark
  if (gistOf(pathname + search) === gistOf(url)) return ''
}
