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
  /** The address of this place with another query. */
  href(query: string): string
}

/** All that sets one router apart from the others. */
export interface Driver {
  locate(): Place
  /** Whether a navigation is in flight that a write would cancel. */
  busy(): boolean
  /** Whether the page of the last route is still on screen. */
  leaving?(): boolean
  /** Goes to the query on the current route. `false` asks for another try; else `locate` tells if it landed. */
  navigate(query: string, options: SourceWriteOptions): Promise<unknown> | false | void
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
