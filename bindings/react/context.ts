import { createContext, type Context } from 'react'
import type { Params } from '../../src/index.js'

/**
 * Other releases on the page read this too: fields may be added, never changed. Read each once in a render, and under no
 * condition, since `<NextParams>` makes hooks of `store` and `query`.
 */
interface Provided {
  store?: Params
  /** The query that a server renders, and so the one to hydrate with. Without a provider a server knows none. */
  query: string
  /** Set by a router's provider while React renders a page that the store has not reached yet: that page's query. */
  arriving?: string
}

/** One context for all copies of the library, and one for each copy of React, of which a server may run several. */
function sharedContext(): Context<Provided> {
  const key = Symbol.for('liveparams.reactContexts')
  const shared = globalThis as { [key]?: WeakMap<object, Context<Provided>> }
  shared[key] ??= new WeakMap()
  const context = shared[key].get(createContext) ?? createContext<Provided>({ query: '' })
  shared[key].set(createContext, context)
  return context
}

export const ParamsContext = /* @__PURE__ */ sharedContext()
