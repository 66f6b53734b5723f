import type { Edit } from '../query/edit.js'
import { keysToWrite, type Change, type Draft } from './change.js'
import { logWrite, noteWriteAfterBack } from './debug.js'
import { inherit, type StandingOptions, type WriteOptions } from './options.js'
import { isJustBack, isScriptActing, stepFor } from './steps.js'
import type { Store } from './store.js'
import { stepOfRun } from './visit.js'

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
export function commit(
  store: Store,
  draft: Draft,
  ofCall?: WriteOptions,
  ofHandle?: StandingOptions,
): Promise<boolean> {
  if (!store.subscribers.admitsWrite()) return Promise.resolve(false)
  const options = inherit(ofCall, inherit(ofHandle, store.settings))
  const edits = editsToWrite(draft, options.revalidate)
  const news = edits.filter(({ change }) => change.effect === 'new value')
  const keys = news.flatMap(edit => edit.keys)
  if (keys.length && isJustBack(store) && !isScriptActing()) {
    noteWriteAfterBack(store, draft, ofHandle)
    if (ofHandle?.keepOnBack) return Promise.resolve(false)
  }

  const back = options.updateMode === 'back' && keys.length > 0 && news.every(({ change }) => !change.pairs.length)
  const wantsEntry = keys.length > 0 && !back && options.updateMode !== 'replace'
  const step = wantsEntry ? stepFor(store, { keys, view: draft.view }, options) : stepOfRun(store.place().entry)
  const round = store.subscribers.round()
  const dueAt = options.debounce ? performance.now() + options.debounce : 0
  // A handle's standing option must not turn each write of an unchanged value into a request.
  const revalidate = ofCall?.revalidate ? 'always' : options.revalidate ? 'if stale' : undefined

  const landings = edits.map(({ change, keys }) => {
    // Repeating a value may hurry its write, but must not part it from the others of its step by holding it back.
    const repeated = change.effect === 'none' ? store.writes.pending.get(keys[0] ?? '') : undefined
    return store.writes.add({
      keys,
      pairs: change.pairs,
      step,
      push: wantsEntry && change.effect === 'new value',
      back: back || repeated?.back,
      revalidate,
      dueAt: Math.min(dueAt, repeated?.dueAt ?? dueAt),
      round,
    })
  })
  logWrite(store, draft, options)
  store.update(() => {
    store.setCurrent(draft.view)
    store.writes.send()
  })
  return allLanded(landings)
}
