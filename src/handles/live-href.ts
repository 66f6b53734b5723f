import type { Patch, Schema, Values } from '../codecs/codec.js'
import { noAddressBar } from '../history/browser-source.js'
import type { Source } from '../history/source.js'
import { searchPart } from '../query/address.js'
import { createStore } from '../store/store.js'
import { derive, type Derived, type Memory } from './derive.js'
import { createGroupHandle } from './group.js'
import { originOf } from './origin.js'
import { STORE } from './store-of.js'
import type { GroupHandle, Update } from './types.js'

/** Gives the address that a write of some of a schema's values would lead to. */
export type Href<S extends Schema> = (patch: Update<Values<S>, Patch<Values<S>>>) => string

/** Links that are only a query, as in `?page=2`. A server and a browser agree on those, whatever they know of the path. */
function hrefFromQuery<S extends Schema>(schema: S, query: string): Href<S> {
  const place = { query, route: '', entry: {} }
  const store = createStore({ source: { ...noAddressBar, read: () => place } })
  return createGroupHandle(schema, { store: { [STORE]: store } }).href
}

/**
 * Leaves out the path where a link needs none. A router's link component would put its base path before one that has it
 * already, and takes a bare query just as `<a>` does.
 */
function asShortLink(address: string, source: Source): string {
  const isInQuery = searchPart(source.href('x')).query === 'x'
  if (!isInQuery || globalThis.document?.querySelector('base[href]')) return address
  return address.replace(/^[^?#]*\??/, '?')
}

interface LastHref<S extends Schema> {
  readonly address: string
  readonly href: Href<S>
  handle: GroupHandle<S>
}

/** A group's `href`, as a new function whenever the URL has changed. */
export function hrefOf<S extends Schema>(
  handle: GroupHandle<S>,
  memory: Memory<LastHref<S>> = {},
  asLink = asShortLink,
): Derived<Href<S>> {
  const { store, declared, options } = originOf(handle)
  if (options.query !== undefined) {
    const href = hrefFromQuery(declared as S, options.query)
    return derive(handle, () => href)
  }
  return derive(handle, () => {
    const address = store.source().href(store.view().query)
    if (address !== memory.last?.address) {
      const made: LastHref<S> = { address, handle, href: patch => asLink(made.handle.href(patch), store.source()) }
      memory.last = made
    }
    memory.last.handle = handle
    return memory.last.href
  })
}
