import type { Location } from './location.js'

interface RouterState {
  location: Location
  historyAction: string
  initialized: boolean
  revalidation: string
  /** Only the later releases of version 7 say how a navigation will change the history. */
  navigation: { location?: Location; historyAction?: string }
  blockers?: Map<string, { state: string; location?: Location }>
}

export interface Update {
  deletedFetchers: string[]
  newErrors?: unknown
  flushSync: boolean
}

/** What the adapter uses of a router from `createBrowserRouter`, `createHashRouter` or `createMemoryRouter`. */
export interface DataRouter {
  readonly basename?: string
  readonly state: RouterState
  subscribe(subscriber: (state: RouterState, update: Update) => void): () => void
  navigate(to: Partial<Location> | string | number | null, options?: object): Promise<void>
  revalidate(): Promise<void> | void
  createHref(location: Location | URL): string
}

/** The history object inside `BrowserRouter`, `HashRouter` and `MemoryRouter`. */
export interface RouterHistory {
  readonly location: Location
  readonly action: string
  createHref(to: Partial<Location>): string
  push(to: Partial<Location>, state: unknown): void
  replace(to: Partial<Location>, state: unknown): void
  go(distance: number): void
}
