import { watchGestures, type Gesture } from '../history/gestures.js'

/** What one Back undoes. The first of its writes to be sent adds a history entry, and the others change that entry. */
export interface Step {
  pushed?: boolean
}

/** For writes that are to change the current entry, and add none. */
export const stepOfCurrentEntry = (): Step => ({ pushed: true })

/** The step that made the current history entry, or is about to. */
export interface LastStep {
  readonly step: Step
  readonly gesture?: Gesture
  /** How often the person had acted by the step's last write. */
  readonly acts: number
  /** No write made this entry: a load, a link or Back led to it. */
  readonly isArrival?: boolean
}

type SentWrites = ReadonlyMap<string, { readonly order: number; readonly round: number }>

/**
 * What the stores on a page know together about the time since the last navigation. Other releases read it too: fields
 * may be added, never changed.
 */
export interface Visit {
  /** Numbers the writes of all stores, so that each can tell which of two came later. */
  writesMade: number
  lastStep: LastStep
  /** The last query that any store sent. */
  lastSent?: { readonly query: string; readonly writes: SentWrites }
  /** The URL has changed since a router last ran its loaders. */
  isStale?: boolean
  /** The keys of the writes that a router last ran its loaders for. */
  revalidatedKeys?: readonly string[]
  /** A write is on its way by Back. As with a store's push, the visit goes on in the entry that this leads to. */
  isReturning?: boolean
}

// Kept on the source's `entry`, where other stores and other copies of the library find them.
const VISIT = Symbol.for('liveparams.visit')
const RUN = Symbol.for('liveparams.run')

export function visitOf(entry: { [VISIT]?: Visit }): Visit {
  entry[VISIT] ??= {
    writesMade: 0,
    lastStep: { step: stepOfCurrentEntry(), acts: watchGestures().acts, isArrival: true },
  }
  return entry[VISIT]
}

/** Whether a move from one entry to another, on one route, leaves the visit. */
export function endsVisit(from: object, to: { [VISIT]?: Visit }): boolean {
  if (from === to) return false
  const visit = visitOf(from)
  if (visit.isReturning) to[VISIT] = visit
  return to[VISIT] !== visit
}

/** The writes that brought a query about, by key, if it was a store's doing. */
export const writesBehind = (query: string, { lastSent }: Visit): SentWrites | undefined =>
  lastSent?.query === query ? lastSent.writes : undefined

/** The step that the writes of this synchronous run of code share. */
export function stepOfRun(entry: { [RUN]?: Step }): Step {
  if (!entry[RUN]) {
    entry[RUN] = {}
    // Not `queueMicrotask`, which a test's fake timers may hold back.
    void Promise.resolve().then(() => {
      entry[RUN] = undefined
    })
  }
  return entry[RUN]
}
