import { hasInjectionContext, inject, type EffectScope, type InjectionKey } from 'vue'
import type { Params } from '../../src/index.js'

/** What an app tells a composable. The optional members come from a host, such as Nuxt. */
export interface Provided {
  store: Params
  /** The query that a server renders, and so the one to hydrate with. */
  query: string
  /** The query to show in place of the URL's, if any, where the host knows when hydration ends. Reactive. */
  standIn?(): string | undefined
  /** Whether the composable's page is still on screen although the router has moved on. Reactive. */
  isLeaving?(): boolean
  /** Turns an address into what the host's links take. */
  asLink?(href: string): string
  /** The scope to live in, if not the current one. */
  scope?: EffectScope
}

export const PROVIDED = /* @__PURE__ */ Symbol() as InjectionKey<Provided>

let host: (() => Provided | undefined) | undefined

/** Names the function to ask where `paramsPlugin` gives nothing. On a server all requests share it. */
export function setHost(provide: () => Provided | undefined): void {
  host = provide
}

export function useProvided(): Provided | undefined {
  const injected = hasInjectionContext() ? inject(PROVIDED, null) : null
  return injected ?? host?.()
}
