export interface HistoryLocation {
  href: string
  pathname: string
  search: string
  hash: string
  state: { key?: string; __TSR_index: number }
}

export interface Blocker {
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
    block(blocker: never): () => void
    /** Since 1.170.34. */
    _getBlockers?(): Blocker[]
  }
  readonly latestLocation?: { readonly href: string; readonly publicHref?: string }
  readonly state: {
    readonly isLoading: boolean
    readonly matches: readonly { readonly pathname: string; readonly isFetching?: unknown }[]
  }
  readonly options: {
    parseSearch?(search: string): object
    stringifySearch?(search: object): string
  }
  subscribe(event: 'onBeforeNavigate' | 'onLoad' | 'onResolved', listener: () => void): unknown
  commitLocation(location: never): Promise<void>
  invalidate(): Promise<void>
}

export type History = TanStackRouter['history']
