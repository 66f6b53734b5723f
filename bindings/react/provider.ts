import { createContext, createElement, useMemo, type ReactElement, type ReactNode } from 'react'
import type { Params } from '../../src/index.js'

interface Provided {
  store?: Params
  /** The query that a server renders, and so the one to hydrate with. Without a provider a server knows none. */
  query: string
  /** Set by a router's provider while React renders a page that the store has not reached yet: that page's query. */
  arriving?: string
}

/** A router adapter sets this while it tells of a move to another page, which React is rendering in a transition. */
export const routing = { inTransition: false }

export const ParamsContext = /* @__PURE__ */ createContext<Provided>({ query: '' })

/**
 * Gives the hooks below it another store: a request's on a server, or one in memory in a test. HTML that a server
 * rendered inside a provider must be hydrated inside one too.
 */
export function ParamsProvider({ store, children }: { store: Params; children?: ReactNode }): ReactElement {
  // Taken once, since a Suspense boundary may hydrate after the URL has moved on.
  const value = useMemo(() => ({ store, query: String(store.snapshot()) }), [store])
  return createElement(ParamsContext.Provider, { value }, children)
}
