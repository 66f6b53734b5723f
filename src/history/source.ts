/** Whether a write adds a history entry or changes the current one. */
export type UpdateMode = 'push' | 'replace'

/** Where a source stands. */
export interface SourceState {
  /** The query as the URL shows it: still encoded, with no `?`. */
  query: string
  /** Tells one route from another, such as the path. Pending writes are dropped when it changes. */
  route: string
  /**
   * An extensible object that stands for the history entry. Pending writes are dropped when it changes, so make a new
   * one when the user navigates, and keep it through the source's own writes.
   */
  entry: object
  /** Whether Back or Forward led to this entry. */
  traversed?: boolean
}

/** What a store asks of one write. */
export interface SourceWriteOptions {
  updateMode: UpdateMode
  /** Whether a router should run its loaders or server components again. */
  revalidate?: boolean
  /** A source with a history of its own may go Back instead, if its previous entry is this route with this query. */
  back?: boolean
}

/** The place where a store keeps its query: a part of the address bar, memory, or a router. */
export interface Source {
  read(): SourceState
  /** The current address with this query in it. */
  href(query: string): string
  /**
   * Shows the query. Returns `true` when that is done, or `false` to be asked again later. A router returns a promise
   * instead, of whether its guards let the write through; the store sends nothing more until it settles.
   */
  write(query: string, options: SourceWriteOptions): boolean | Promise<boolean>
  /** Calls the listener whenever `read` may give something new. Returns the function that stops it. */
  subscribe(listener: () => void): () => void
  /** Milliseconds until the source can take a write. An `urgent` one, from `flush`, should wait only if it must. */
  wait?(urgent: boolean): number
  /** Whether a router is still fetching the data for a write with `revalidate`. Listeners hear when that changes. */
  loading?(): boolean
  /** Whether a router is in a guard, a loader or a dialog. A write that waits for one is not dropped for being late. */
  navigating?(): boolean
}

/** Options of the sources that write to the address bar. */
export interface SourceOptions {
  /** `false` sends every write at once, whatever the browser's ration of history calls. For test suites. */
  pace?: boolean
}
