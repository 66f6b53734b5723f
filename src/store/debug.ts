// What a development build says of writes. Each function is empty in production, so that bundlers drop its calls.
import type { Draft } from './change.js'
import { log } from './log.js'
import type { StandingOptions, WriteOptions } from './options.js'
import { isScriptActing } from './steps.js'
import type { Store } from './store.js'
import { agreeOn } from './view.js'
import { visitOf, type Step } from './visit.js'
import type { Write } from './writes.js'

declare const process: { env: { NODE_ENV?: string } }

const namesOf = (keys: readonly string[]) => [...new Set(keys)].join(', ')

/** The steps that a logged write has already asked an entry for. */
const claimed = /* @__PURE__ */ new WeakSet<Step>()

function describeEntry(store: Store, writes: Write[], { updateMode }: WriteOptions): string {
  if (writes.some(write => write.back)) return 'goes Back if that leads there, and else changes this entry'
  const step = writes.find(write => write.push)?.step
  if (!step) return `changes this entry, since ${updateMode === 'replace' ? "it says 'replace'" : 'no value is new'}`
  if (step.pushed || claimed.has(step)) {
    const { isArrival } = visitOf(store.place().entry).lastStep
    return `joins this entry, since ${isArrival ? 'the person has not acted since arriving' : 'no new act came before it'}`
  }
  claimed.add(step)
  if (updateMode === 'push') return "makes an entry, since it says 'push'"
  return `makes an entry, as ${isScriptActing() ? 'a script plays the person' : 'the first write since the person acted'}`
}

function logLife(store: Store, { edits, view }: Draft, options: WriteOptions) {
  const keys = edits.flatMap(edit => edit.keys)
  const writes = keys.flatMap(key => store.writes.pending.get(key) ?? [])
  if (!writes.length) return
  const title = `write to ${namesOf(keys)} (?${view.query})`
  log(`${title} ${describeEntry(store, writes, options)}`)

  const visit = visitOf(store.place().entry)
  const shown = store.view(true)
  function causeOfDrop(): string {
    const now = store.view(true)
    if (visitOf(store.place().entry) !== visit) return 'a navigation came first'
    if (!keys.every(key => agreeOn(key, shown, now))) return 'someone else changed its key'
    return 'a guard refused it, or the source never took it'
  }
  void Promise.all(writes.map(write => write.outcome)).then(outcomes =>
    log(`${title} ${outcomes.every(Boolean) ? 'landed' : `was dropped, since ${causeOfDrop()}`}`),
  )
}

/** To be called once the draft's writes are waiting. */
export function logWrite(store: Store, draft: Draft, options: WriteOptions): void {
  try {
    if (process.env.NODE_ENV !== 'production' && store.settings.debug) logLife(store, draft, options)
  } catch {
    // A page with no bundler has no `process`.
  }
}

let hasWarned = false

function warnOfOverwrite({ edits }: Draft) {
  const keys = edits.flatMap(({ change }) => (change.effect === 'new value' ? change.old.map(pair => pair.key) : []))
  if (hasWarned || !keys.length) return
  hasWarned = true
  console.warn(
    `liveparams: code has overwritten ${namesOf(keys)}, which Back or Forward had just brought. If a table or a map ` +
      'resets itself, give its handle { keepOnBack: true }. If your own code resets a param when another changes, ' +
      "declare that with the codec's `resets` instead.",
  )
}

/** For a write that comes after Back or Forward, and before the person has acted. */
export function noteWriteAfterBack(store: Store, draft: Draft, options?: StandingOptions): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const keys = namesOf(draft.edits.flatMap(edit => edit.keys))
      if (!options?.keepOnBack) warnOfOverwrite(draft)
      else if (store.settings.debug) log(`write to ${keys} was dropped, since keepOnBack holds until the person acts`)
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}
