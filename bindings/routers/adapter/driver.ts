import type { SourceWriteOptions, UpdateMode } from '../../../src/history/source.js'

/** A write would close a blocker's dialog, so it waits for the answer. Not for ever: some blockers never get one. */
export const BLOCKER_PATIENCE = 10_000

/** A route, and a query on it. */
export interface Target {
  readonly route: string
  /** Still encoded, with no `?`. */
  readonly query: string
}

/** Where a router stands. */
export interface Place extends Target {
  /** Differs after each navigation. */
  readonly id: unknown
  /** The router came here by a push or a traversal that it did not announce with `departing`. */
  readonly newEntry?: boolean
  /** The router came here by Back or Forward, so it has not rewritten the query. */
  readonly traversed?: boolean
  /** The driver has seen to the query's spelling itself. */
  readonly spelled?: boolean
  /** The address of this place with another query. */
  href(query: string): string
}

/**
 * What a driver did with a write: nothing if the router is done with it, a promise until it is, or `false` to be asked
 * again later. `locate` then tells whether it landed.
 */
export type Navigation = void | Promise<unknown> | false

/** All that sets one router apart from the others. */
export interface Driver {
  locate(): Place
  /** Whether a navigation is in flight that a write would cancel. */
  busy(): boolean
  /**
   * Whether the router is in a guard, a loader or a dialog, for which a write waits however long it takes. Without this
   * member `busy` answers, so a driver needs it if `busy` can last for any other reason.
   */
  navigating?(): boolean
  /**
   * Whether the data for a write with `revalidate` is still on its way, for routers where that outlasts `navigate`. The
   * driver calls `changed` when it ends.
   */
  loading?(): boolean
  /** Whether the page of the last route is still on screen. */
  leaving?(): boolean
  /**
   * Goes to the query on the current route. `fragment` is the address bar's, with its `#`, which a script may have changed
   * behind the router's back. A router that keeps its routes in the fragment or in memory gets none, and keeps its own.
   */
  navigate(query: string, options: SourceWriteOptions, fragment?: string): Navigation
  /** Reruns the loaders where the router stands, with no new entry. Without it `navigate` gets the current query. */
  reload?(): Navigation
  /** The history calls that a write costs, for routers where that may be two. */
  callsFor?(updateMode: UpdateMode): number
  /** What the router makes of a query that it parses and writes again, if more than the encoding changes. */
  reserialize?(query: string): string
}

/** What a driver tells its source. A driver calls none of it while it is being created. */
export interface DriverHost {
  /** A navigation that will take time has begun. */
  departing(target: Target, newEntry: boolean): void
  /** `locate` may give something new. */
  changed(): void
}
