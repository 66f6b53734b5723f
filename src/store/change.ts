import type { Param } from '../codecs/param.js'
import type { Pair } from '../query/pairs.js'
import type { WriteOptions } from './options.js'
import { addWrite, type Pending } from './pending.js'
import type { Run } from './run.js'

/** New pairs for one param. */
export interface Change {
  readonly param: Pick<Param, 'key' | 'owns'>
  /** The pairs that it has now, pending ones included. */
  readonly old: readonly Pair[]
  readonly pairs: readonly Pair[]
  /** The value stays as it is, so the write earns no history entry. */
  readonly sameValue: boolean
  /** The URL needs no tidying either: it has no bad text, no alias and no spelled-out default for this param. */
  readonly sameForm: boolean
}

/** What would be pending after some changes, and for each change a promise of its landing. `pending` stays as it is. */
export function toWrites(
  changes: Change[],
  { updateMode, debounce, revalidate }: WriteOptions,
  run: Run,
  pending: Pending,
): [Pending, unknown[]] {
  const dueAt = debounce ? performance.now() + debounce : 0
  const writes = new Map(pending)
  const landings = changes.map(({ param, old, pairs, sameValue, sameForm }) => {
    const keys = [...pending.keys()].filter(param.owns)
    if (keys.length || !sameValue || !sameForm) for (const { key } of old.concat(pairs)) keys.push(key)
    const push = updateMode !== 'replace' && !sameValue
    return !keys.length || addWrite(writes, keys, { pairs, run, dueAt, revalidate, push })
  })
  return [writes, landings]
}
