import type { Edit } from '../query/edit.js'
import type { Run } from './run.js'

/** A write to one param that the URL does not show yet. */
export interface Write extends Edit {
  readonly run: Run
  push: boolean
  revalidate?: boolean
  /** When its debounce ends, on the clock of `performance.now`. */
  dueAt: number
  landed?: Promise<boolean>
  resolve?(landed: boolean): void
}

/** For each key, the last write to it. */
export type Pending = Map<string, Write>

export const needsEntry = (write: Write): boolean => write.push && !write.run.pushed

/** Makes a write the pending one for its keys. It takes over the duties of those that it replaces. */
export function addWrite(pending: Pending, keys: string[], write: Write): Promise<boolean> {
  const landed = (write.landed = new Promise(resolve => (write.resolve = resolve)))
  keys.forEach(key => {
    const replaced = pending.get(key)
    if (replaced && replaced !== write) {
      write.push ||= needsEntry(replaced)
      write.revalidate ||= replaced.revalidate
      void landed.then(replaced.resolve)
    }
    pending.set(key, write)
  })
  return landed
}

export const allLanded = (landings: unknown[]): Promise<boolean> =>
  Promise.all(landings).then(outcomes => outcomes.every(Boolean))
