import type { Patch, Schema, Values } from '../codecs/codec.js'
import { noAddressBar } from '../history/browser-source.js'
import { createStore } from '../store/store.js'
import { derive, type Derived } from './derive.js'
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

/** A group's `href`, as a new function whenever the URL has changed. */
export function hrefOf<S extends Schema>(handle: GroupHandle<S>): Derived<Href<S>> {
  const { store, declared, options } = originOf(handle)
  if (options.query !== undefined) {
    const href = hrefFromQuery(declared as S, options.query)
    return derive(handle, () => href)
  }
  let last: { readonly address: string; readonly href: Href<S> } | undefined
  return derive(handle, () => {
    const address = store.source().href(store.view().query)
    if (address !== last?.address) last = { address, href: patch => handle.href(patch) }
    return last.href
  })
}
