import type { Patch, Schema, Values } from '../codecs/codec.js'
import { noAddressBar } from '../history/browser-source.js'
import type { Source } from '../history/source.js'
import { searchPart } from '../query/address.js'
import { createStore } from '../store/store.js'
import { agreeOn, viewOf, withEdits } from '../store/view.js'
import { derive, type Derived, type Memory } from './derive.js'
import { createGroupHandle } from './group.js'
import { originOf } from './origin.js'
import { STORE } from './store-of.js'
import type { GroupHandle, Update } from './types.js'

/** Gives the address that a write of some of a schema's values would lead to. */
export type Href<S extends Schema> = (patch: Update<Values<S>, Patch<Values<S>>>) => string

/** It knows the query that it was made for. */
export type HrefFor<S extends Schema> = Href<S> & { readonly query: string }

/** Links that are only a query, as in `?page=2`. A server and a browser agree on those, whatever they know of the path. */
function hrefFromQuery<S extends Schema>(handle: object, query: string, href = noAddressBar.href): Href<S> {
  const origin = originOf(handle)
  const { sortKeys } = origin.store.settings
  const place = { query, route: '', entry: {} }
  const store = createStore({ sortKeys, source: { ...noAddressBar, href, read: () => place } })
  return createGroupHandle(origin.declared as S, { store: { [STORE]: store } }).href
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

/** The links of a group's handle, as they would be if its source had this query. */
export function hrefIn<S extends Schema>(handle: object, query: string): Href<S> {
  const { store } = originOf(handle)
  const href = hrefFromQuery<S>(handle, query, next => store.source().href(next))
  return patch => asShortLink(href(patch), store.source())
}

/** `query`, with what has changed from `old` to `next`. */
export function withChanges(query: string, old: string, next: string): string {
  const [before, after] = [viewOf(old), viewOf(next)]
  const keys = [...before.byKey().keys(), ...after.byKey().keys()].filter(key => !agreeOn(key, before, after))
  return withEdits(viewOf(query), new Map(keys.map(key => [key, { pairs: after.byKey().get(key) ?? [] }]))).query
}

interface LastHref<S extends Schema> {
  readonly address: string
  readonly href: HrefFor<S>
  handle: GroupHandle<S>
}

/** A group's `href`, as a new function whenever the URL has changed. */
export function hrefOf<S extends Schema>(
  handle: GroupHandle<S>,
  memory: Memory<LastHref<S>> = {},
  asLink = asShortLink,
): Derived<Href<S>> {
  const { store, options } = originOf(handle)
  if (options.query !== undefined) {
    const href = Object.assign(hrefFromQuery<S>(handle, options.query), { query: options.query })
    return derive(handle, () => href)
  }
  return derive(handle, () => {
    const { query } = store.view()
    const address = store.source().href(query)
    if (address !== memory.last?.address) {
      const href: Href<S> = patch => asLink(made.handle.href(patch), store.source())
      const made: LastHref<S> = { address, handle, href: Object.assign(href, { query }) }
      memory.last = made
    }
    memory.last.handle = handle
    return memory.last.href
  })
}
