import { createElement, useMemo, type ReactElement, type ReactNode } from 'react'
import type { Params } from '../../src/index.js'
import { ParamsContext } from './context.js'

/**
 * Gives the hooks below it another store: a request's on a server, or one in memory in a test. HTML that a server
 * rendered inside a provider must be hydrated inside one too.
 */
export function ParamsProvider({ store, children }: { store: Params; children?: ReactNode }): ReactElement {
  // Taken once, since a Suspense boundary may hydrate after the URL has moved on.
  const value = useMemo(() => ({ store, query: String(store.snapshot()) }), [store])
  return createElement(ParamsContext.Provider, { value }, children)
}
