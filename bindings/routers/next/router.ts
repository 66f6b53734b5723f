import type { Source } from '../../../src/history/source.js'
import type { TransitionType } from './flights.js'

/** One of Next's two routers, as a source. It is made with the function that tells its listeners of a change. */
export interface NextRouter extends Required<Pick<Source, 'read' | 'href' | 'write' | 'wait'>> {
  navigating?(): boolean
  loading?(): boolean
  /** Whether Back or Forward has gone to a route that is not on screen yet. */
  isReturning?(): boolean
  /** A provider has committed this route, or is gone. */
  setRendered?(route: string | undefined): void
  transitionStarted?(url: string, type: TransitionType): void
}

/** The entry of a page that is being left. Each read gives another, so every write is dropped as it is made. */
export const passingEntry = (): object => ({})
