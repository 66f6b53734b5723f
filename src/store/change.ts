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

/** Adds changes to `writes`, a copy of `pending`. Gives for each one a promise of its landing. */
export function addChanges(
  writes: Pending,
  pending: Pending,
  changes: Change[],
  { updateMode, debounce, revalidate }: WriteOptions,
  run: Run,
): unknown[] {
  const dueAt = debounce ? performance.now() + debounce : 0
  return changes.map(({ param, old, pairs, sameValue, sameForm }) => {
    const keys: string[] = []
    const add = (pair: Pair) => keys.push(pair.key)
    pending.forEach((_, key) => param.owns(key) && keys.push(key))
    if (keys.length || !sameValue || !sameForm) {
      old.forEach(add)
      pairs.forEach(add)
    }
    const push = updateMode !== 'replace' && !sameValue
    return !keys.length || addWrite(writes, keys, { pairs, run, dueAt, revalidate, push })
  })
}
