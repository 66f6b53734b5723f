import { tooLong } from '../codecs/param.js'
import { ParamError, type Issue } from '../codecs/problems.js'
import { searchSource } from '../history/browser-source.js'
import type { Source, SourceState } from '../history/source.js'
import { applyEdits, type Edit } from '../query/edit.js'
import { MAX_QUERY_LENGTH, parsePairs, joinPairs } from '../query/pairs.js'
import { guarded } from './guarded.js'
import { inherit, type ParamsOptions, type WriteOptions } from './options.js'
import { addWrite, settleWrites, type Pending } from './pending.js'
import { currentRun } from './run.js'
import { createSender, type Send } from './sender.js'
import { createSubscribers, type Check, type Subscribers } from './subscribers.js'
import { pairsOf, viewOf, type Claim, type View } from './view.js'

/** New text for one param. */
export interface Change {
  readonly param: Claim & { readonly key: string }
  readonly text: string
  /** The value stays as it is, so the write earns no history entry. */
  readonly sameValue: boolean
  /** The URL needs no tidying either: it has no bad text, no alias and no spelled-out default for this param. */
  readonly sameForm: boolean
}

/** Raw text, pending writes and subscribers. It knows nothing of codecs. */
export interface Store {
  readonly settings: ParamsOptions
  readonly pending: Pending
  readonly subscribers: Subscribers
  readonly send: Send
  /** The query with the pending writes in it or, if `settled`, as the URL shows it. */
  view(settled?: boolean): View
  write(changes: Change[], options?: WriteOptions): Promise<boolean>
  href(changes: Change[]): string
  subscribe(roots: readonly string[], check: Check): () => void
  /** Runs a task that changes `pending` or the source, and then tells the subscribers. */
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
  let connection: { source: Source; close(): void } | undefined

  const source = () => (settings.source ??= searchSource())

  /** Catches up with the source, and says whether there was news. Calls no subscriber, since reads use it. */
  function refresh(pendingChanged?: boolean): boolean {
    const { query, entry, route } = source().read()
    const navigated = entry !== state?.entry || route !== state.route
    if (!navigated && !pendingChanged && query === shown.query) return false

    state = { query, entry, route }
    if (navigated) settleWrites(pending, pending, false)
    const wasShown = shown
    const wasCurrent = current
    if (query !== shown.query) {
      shown = query === current.query ? current : viewOf(parsePairs(query), query)
      raised.clear()
    }
    current = pending.size ? viewOf(applyEdits(shown.pairs, pending)) : shown
    subscribers.wake(wasShown, shown)
    subscribers.wake(wasCurrent, current)
    return true
  }

  /** Listens to the source only while someone cares, so that an idle store can be collected. */
  function connect() {
    const wanted = subscribers.any() || pending.size ? source() : undefined
    if (wanted === connection?.source) return
    connection?.close()
    connection = wanted && { source: wanted, close: wanted.subscribe(() => update()) }
  }

  function update(task?: () => void) {
    subscribers.round(() => {
      task?.()
      // A navigation may have dropped the last write, whose timer must go with it.
      if (refresh(!!task) && !pending.size) send()
      connect()
    })
  }

  function view(settled?: boolean): View {
    // News that a read finds came past the watcher. Subscribers hear of it later, since a read may be part of a render.
    if (refresh() && subscribers.any()) void Promise.resolve().then(() => update())
    return settled ? shown : current
  }

  /** Works out the edits for some changes, and the query that they lead to, without making them. */
  function plan(changes: Change[]) {
    const edits = new Map<string, Edit>()
    const steps = changes.flatMap(({ param, text, sameValue, sameForm }) => {
      const pairs = parsePairs(text)
      const keys = [...pairsOf(shown, param), ...pairsOf(current, param), ...pairs].map(pair => pair.key)
      if (sameValue && sameForm && !keys.some(key => pending.has(key))) return []
      const step = { keys, pairs, sameValue }
      for (const key of keys) edits.set(key, step)
      return keys.length ? step : []
    })
    const query = joinPairs(applyEdits(current.pairs, edits))
    if (query.length > MAX_QUERY_LENGTH) {
      const { key } = changes[0]!.param
      throw new ParamError(key, tooLong(key))
    }
    return { steps, query }
  }

  const send = createSender({ pending, source, update, shown: () => (refresh(), shown) })

  return {
    settings,
    pending,
    subscribers,
    send,
    view,
    update,
    href: changes => source().href(plan(changes).query),
    write(changes, options) {
      const { steps } = plan(changes)
      const { updateMode, debounce, revalidate } = inherit(options, settings)
      const run = currentRun(state!.entry)
      const dueAt = debounce ? performance.now() + debounce : 0
      const landings = steps.map(({ keys, pairs, sameValue }) =>
        addWrite(pending, keys, { pairs, run, dueAt, revalidate, push: updateMode !== 'replace' && !sameValue }),
      )
      update(send)
      return Promise.all(landings).then(outcomes => outcomes.every(Boolean))
    },
    subscribe(roots, check) {
      const remove = subscribers.add(roots, check)
      connect()
      return () => {
        remove()
        connect()
      }
    },
    raise(issue) {
      if (!settings.onIssue || raised.has(issue.message)) return
      raised.add(issue.message)
      guarded(() => settings.onIssue!(issue))
    },
  }
}
