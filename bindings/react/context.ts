import { createContext } from 'react'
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
