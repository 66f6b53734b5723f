import type { Edit } from '../query/edit.js'
import { keysToWrite, type Change } from './change.js'
import { inherit, type WriteOptions } from './options.js'
import { stepFor } from './steps.js'
import type { Store } from './store.js'
import type { View } from './view.js'
import { stepOfRun } from './visit.js'

/** What some changes would lead to. `href` stops here, and `setValue` goes on to `commit`. */
export interface Draft {
  readonly view: View
  readonly edits: readonly { readonly change: Change; readonly keys: readonly string[] }[]
}

/** The changes must have been worked out from the store's latest view. */
export function draft(store: Store, changes: readonly Change[]): Draft {
  const pendingKeys = [...store.writes.pending.keys()]
  const edits = changes.map(change => ({ change, keys: keysToWrite(change, pendingKeys) }))
  const byKey = new Map<string, Edit>(store.writes.pending)
  for (const { change, keys } of edits) for (const key of keys) byKey.set(key, change)
  return { view: store.viewWith(byKey), edits }
}

export const allLanded = (landings: Promise<boolean>[]): Promise<boolean> =>
  Promise.all(landings).then(outcomes => outcomes.every(Boolean))

/** The edits that need a write. Where none does, a router's loaders still need one to carry their request. */
function editsToWrite({ edits }: Draft, revalidate: boolean | undefined): Draft['edits'] {
  const effective = edits.filter(({ keys }) => keys.length)
  if (effective.length || !revalidate || !edits[0]) return effective
  const { change } = edits[0]
  return [{ change: { ...change, pairs: change.old }, keys: [change.key, ...change.old.map(pair => pair.key)] }]
}

/** Turns a draft into waiting writes, and sends those that are due. */
export function commit(store: Store, draft: Draft, ofCall?: WriteOptions, ofHandle?: WriteOptions): Promise<boolean> {
  if (!store.subscribers.admitsWrite()) return Promise.resolve(false)
  const round = store.subscribers.round()
  const options = inherit(ofCall, inherit(ofHandle, store.settings))
  const dueAt = options.debounce ? performance.now() + options.debounce : 0
  // A handle's standing option must not turn each write of an unchanged value into a request.
  const revalidate = ofCall?.revalidate ? 'always' : options.revalidate ? 'if stale' : undefined

  const edits = editsToWrite(draft, options.revalidate)
  const wantsEntry = (change: Change) => change.effect === 'new value' && options.updateMode !== 'replace'
  const keys = edits.flatMap(edit => (wantsEntry(edit.change) ? edit.keys : []))
  const step = keys.length ? stepFor(store, { keys, view: draft.view }, options) : stepOfRun(store.place().entry)
  const landings = edits.map(({ change, keys }) => {
    // Repeating a value may hurry its write, but must not part it from the others of its step by holding it back.
    const repeated = change.effect === 'none' ? store.writes.pending.get(keys[0] ?? '') : undefined
    const due = Math.min(dueAt, repeated?.dueAt ?? dueAt)
    return store.writes.add({
      keys,
      pairs: change.pairs,
      step,
      push: wantsEntry(change),
      revalidate,
      dueAt: due,
      round,
    })
  })
  store.update(() => {
    store.setCurrent(draft.view)
    store.writes.send()
  })
  return allLanded(landings)
}
