export interface Route {
  fullPath: string
  path: string
  query: object
  hash: string
  href?: string
  redirectedFrom?: object
}

/** What the adapter uses of a router from vue-router 4 or 5. */
export interface VueRouter {
  readonly currentRoute: { readonly value: Route }
  readonly options: {
    history: {
      readonly location: string
      readonly state: object
      createHref(location: string): string
      replace(to: string): void
      listen(callback: (to: string, from: string, move: { delta: number }) => void): unknown
    }
    scrollBehavior?(to: never, from: never, savedPosition: never): unknown
  }
  readonly listening?: boolean
  resolve(to: string | object): Route
  push(to: string | object): Promise<unknown>
  replace(to: string | object): Promise<unknown>
  beforeResolve(guard: (to: Route, from: Route) => void): unknown
  afterEach(hook: (to: Route, from: Route, failure?: { type: number } | void) => void): unknown
  onError(handler: (error: unknown) => void): () => void
  isReady(): Promise<void>
}
