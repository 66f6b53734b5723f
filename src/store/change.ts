import { parsePairs } from '../query/pairs.js'
import type { WriteOptions } from './options.js'
import { addWrite, type Pending } from './pending.js'
import type { Run } from './run.js'
import { pairsOf, type Claim, type View } from './view.js'

/** New text for one param. */
export interface Change {
  readonly param: Claim & { readonly key: string }
  readonly text: string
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
  shown: View,
  pending: Pending,
): [Pending, unknown[]] {
  const dueAt = debounce ? performance.now() + debounce : 0
  const writes = new Map(pending)
  const landings = changes.map(({ param, text, sameValue, sameForm }) => {
    const pairs = parsePairs(text)
    const pendingKeys = [...pending.keys()].filter(param.owns)
    const keys = pendingKeys.concat([...pairsOf(shown, param), ...pairs].map(pair => pair.key))
    if (!keys.length || (sameValue && sameForm && !pendingKeys.length)) return true
    return addWrite(writes, keys, { pairs, run, dueAt, revalidate, push: updateMode !== 'replace' && !sameValue })
  })
  return [writes, landings]
}
