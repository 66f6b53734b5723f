import { tooLong } from '../codecs/param.js'
import { ParamError, type Issue } from '../codecs/problems.js'
import { searchSource } from '../history/browser-source.js'
import { guarded } from '../history/guarded.js'
import type { Source, SourceState } from '../history/source.js'
import { applyEdits } from '../query/edit.js'
import { parsePairs } from '../query/pairs.js'
import { toWrites, type Change } from './change.js'
import { inherit, type ParamsOptions, type WriteOptions } from './options.js'
import { allLanded, type Pending } from './pending.js'
import { currentRun } from './run.js'
import { createSender, type Send } from './sender.js'
import { createSubscribers, type Check, type Subscribers } from './subscribers.js'
import { viewOf, type View } from './view.js'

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
  subscribe(roots: readonly string[], check: Check): () => void
  /** Runs a task, catches up with the source, and then tells the subscribers. */
  update(task?: () => void): void
  raise(issue: Issue): void
}

export function createStore(settings: ParamsOptions): Store {
  const pending: Pending = new Map()
  const subscribers = createSubscribers()
  const raised = new Set<string>()
  let state: SourceState | undefined
  let shown = viewOf([])
  let current = shown
  let connected: Source | undefined
  let disconnect: (() => void) | undefined

  const source = () => (settings.source ??= searchSource())
  const withWrites = (writes: Pending) => (writes.size ? viewOf(applyEdits(shown.pairs, writes)) : shown)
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
    const navigated = entry !== before?.entry || route !== before.route
    const changed = query !== shown.query
    if (changed) {
      subscribers.wake(shown, (shown = query === current.query ? current : viewOf(parsePairs(query), query)))
      raised.clear()
    }
    if (navigated) settle(pending, false)
    else if (changed && shown !== current) setCurrent()
    return navigated || changed
  }

  /** Listens to the source only while someone cares, so that an idle store can be collected. */
  function connect() {
    const wanted = subscribers.all.size || pending.size ? source() : undefined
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
    const [writes, landings] = toWrites(changes, inherit(options, settings), currentRun(state!.entry), shown, pending)
    const next = withWrites(writes)
    return {
      query: next.query,
      commit() {
        if (next.tooLong && changes[0]) throw new ParamError(changes[0].param.key, tooLong(changes[0].param.key))
        writes.forEach((write, key) => pending.set(key, write))
        setCurrent(next)
        update(send)
        return allLanded(landings)
      },
    }
  }

  const host = { pending, source, view, update, settle }
  const send = createSender(host)

  return {
    ...host,
    settings,
    subscribers,
    send,
    draft,
    subscribe(roots, check) {
      const remove = subscribers.add(roots, check)
      connect()
      return () => {
        remove()
        connect()
      }
    },
    raise(issue) {
      if (raised.has(issue.message)) return
      raised.add(issue.message)
      guarded(() => settings.onIssue?.(issue))
    },
  }
}
