import type { Edit } from '../query/edit.js'
import type { Run } from './run.js'

/** A write to one param that the URL does not show yet. */
export interface Write extends Edit {
  readonly run: Run
  push: boolean
  revalidate?: boolean
  /** When its debounce ends, on the clock of `performance.now`. */
  dueAt: number
  readonly landed: Promise<boolean>
  settle(landed: boolean): void
}

/** For each key, the last write to it. */
export type Pending = Map<string, Write>

export const needsEntry = (write: Write): boolean => write.push && !write.run.pushed

/** Makes a write the pending one for its keys. It takes over the duties of those that it replaces. */
export function addWrite(pending: Pending, keys: string[], fields: Omit<Write, 'landed' | 'settle'>): Promise<boolean> {
  let settle!: Write['settle']
  const write: Write = { ...fields, landed: new Promise(resolve => (settle = resolve)), settle }
  for (const replaced of new Set(keys.map(key => pending.get(key)))) {
    if (!replaced) continue
    write.push ||= needsEntry(replaced)
    write.revalidate ||= replaced.revalidate
    void write.landed.then(replaced.settle)
  }
  for (const key of keys) pending.set(key, write)
  return write.landed
}

/** Ends some writes. A key that was written again in the meantime stays pending. */
export function settleWrites(pending: Pending, writes: Pending, landed: boolean): void {
  writes.forEach((write, key) => {
    write.settle(landed)
    if (pending.get(key) === write) pending.delete(key)
  })
}
