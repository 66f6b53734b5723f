import { getContext, hasContext, setContext } from 'svelte'
import type { BindingOptions, Params } from '../../src/index.js'

/** Where a component's params live: in a store or, while a server renders it, in the request's query. */
export type Provided = Pick<BindingOptions, 'store' | 'query'>

const PROVIDED = /* @__PURE__ */ Symbol.for('liveparams.svelte')

export const isOnServer = (): boolean => typeof document === 'undefined'

/** True in a component's script, its markup and its effects, and false in an event's handler. */
export function isInComponent(): boolean {
  try {
    hasContext(PROVIDED)
    return true
  } catch {
    // Svelte has no other way of saying so.
    return false
  }
}

export function provide(provided: Provided): void {
  setContext(PROVIDED, provided)
}

/**
 * Gives this component and those inside it another store: a request's on a server, or one in memory in a test. Call it
 * in the component's script, before any param.
 */
export function provideStore(store: Params): void {
  provide({ store })
}

/** Gives nothing outside a component. */
export function findProvided(): Provided | undefined {
  if (!isInComponent()) return undefined
  // On a server all requests share the default store, so a render neither reads nor writes it.
  return getContext<Provided | undefined>(PROVIDED) ?? (isOnServer() ? { query: '' } : {})
}
