export interface HistoryLocation {
  href: string
  pathname: string
  search: string
  hash: string
  state: { key?: string; __TSR_index: number }
}

interface Blocker {
  blockerFn(move: {
    currentLocation: HistoryLocation
    nextLocation: HistoryLocation
    action: 'PUSH' | 'REPLACE'
  }): unknown
}

/** What the adapter uses of a router from TanStack's `createRouter`. */
export interface TanStackRouter {
  readonly history: {
    readonly location: HistoryLocation
    createHref(href: string): string
    push(href: string): void
    replace(href: string): void
    flush(): void
    _getBlockers?(): Blocker[]
  }
  readonly state: { readonly matches: readonly { readonly pathname: string }[] }
  readonly options: {
    parseSearch?(search: string): object
    stringifySearch?(search: object): string
  }
  subscribe(event: 'onBeforeNavigate' | 'onLoad' | 'onResolved', listener: () => void): unknown
  commitLocation(location: never): Promise<void>
  invalidate(): Promise<void>
}
