import { errorFor, TOO_LONG, type Issue } from '../codecs/problems.js'
import { searchSource } from '../history/browser-source.js'
import type { Source, SourceState } from '../history/source.js'
import { applyEdits } from '../query/edit.js'
import { joinPairs } from '../query/pairs.js'
import { addChanges, type Change } from './change.js'
import { inherit, type ParamsOptions, type WriteOptions } from './options.js'
import { allLanded, type Pending } from './pending.js'
import { currentRun } from './run.js'
import { createSender, type Send } from './sender.js'
import { createSubscribers, type Subscribers } from './subscribers.js'
import { isTooLong, viewOf, type View } from './view.js'

/** What some changes would lead to, and the way to make them. */
interface Draft {
  readonly query: string
  /** Throws a `ParamError` if the query is past the size limit. */
  commit(): Promise<boolean>
}

/** Raw text, pending writes and subscribers. It knows nothing of codecs. */
export interface Store {
  readonly settings: ParamsOptions
  readonly pending: Pending
  readonly subscribers: Subscribers
  readonly send: Send
  source(): Source
  /** The query with the pending writes in it or, if `settled`, as the URL shows it. */
  view(settled?: boolean): View
  draft(changes: Change[], options?: WriteOptions): Draft
  /** Ends some writes. A key that was written again in the meantime stays pending. */
  settle(writes: Pending, landed: boolean): void
  /** Runs a task, catches up with the source, and then tells the subscribers. */
  update(task?: () => void): void
  /** Set with the store's public face, since only that takes an `onIssue`. */
  raise?(issues: Issue[]): void
}

export function createStore(settings: ParamsOptions): Store {
  const pending: Pending = new Map()
  const subscribers = createSubscribers(connect)
  let state: SourceState | undefined
  let shown = viewOf('')
  let current = shown
  let connected: Source | undefined
  let disconnect: (() => void) | undefined

  const source = () => (settings.source ??= searchSource())

  function withWrites(writes: Pending): View {
    if (!writes.size) return shown
    const pairs = applyEdits(shown.pairs, writes)
    return viewOf(joinPairs(pairs), pairs)
  }

  const setCurrent = (next = withWrites(pending)) => subscribers.wake(current, (current = next))

  function settle(writes: Pending, landed: boolean) {
    writes.forEach((write, key) => {
      write.resolve!(landed)
      if (pending.get(key) === write) pending.delete(key)
    })
    setCurrent()
  }

  /** Catches up with the source, and says whether there was news. Calls no subscriber, since reads use it. */
  function refresh(): boolean {
    const before = state
    const { query, entry, route } = (state = source().read())
    // A navigation is news only if it drops a write. On a server every read is of a new entry.
    const navigated = pending.size > 0 && (entry !== before?.entry || route !== before.route)
    const changed = query !== shown.query
    if (changed) subscribers.wake(shown, (shown = query === current.query ? current : viewOf(query)))
    if (navigated) settle(pending, false)
    else if (changed && shown !== current) setCurrent()
    return navigated || changed
  }

  /** Listens to the source only while someone cares, so that an idle store can be collected. */
  function connect() {
    const wanted = subscribers.byRoot.size || pending.size ? source() : undefined
    if (wanted === connected) return
    disconnect?.()
    connected = wanted
    disconnect = wanted?.subscribe(() => update())
  }

  function update(task?: () => void) {
    subscribers.round(() => {
      task?.()
      // A navigation may have dropped the last write, whose timer must go with it.
      if (refresh() && !pending.size) send()
      connect()
    })
  }

  function view(settled?: boolean): View {
    // News that a read finds came past the watcher. Subscribers hear of it later, since a read may be part of a render.
    if (refresh() && connected) void Promise.resolve().then(() => update())
    return settled ? shown : current
  }

  function draft(changes: Change[], options?: WriteOptions): Draft {
    const writes = new Map(pending)
    const landings = addChanges(writes, pending, changes, inherit(options, settings), currentRun(state!.entry))
    const next = withWrites(writes)
    return {
      query: next.query,
      commit() {
        if (isTooLong(next) && changes[0]) throw errorFor(changes[0].param.key, TOO_LONG)
        writes.forEach((write, key) => pending.set(key, write))
        setCurrent(next)
        update(send)
        return allLanded(landings)
      },
    }
  }

  const store = { settings, pending, subscribers, source, view, update, settle, draft }
  const send = createSender(store)
  return { ...store, send }
}
