import { searchSource } from '../history/browser-source.js'
import type { Source, SourceState } from '../history/source.js'
import { applyEdits, type Edit } from '../query/edit.js'
import { joinPairs } from '../query/pairs.js'
import type { StoreSettings } from './options.js'
import { createSubscribers, type Subscribers } from './subscribers.js'
import { viewOf, type View } from './view.js'
import { visitOf, writesBehind } from './visit.js'
import { createWrites, type Writes } from './writes.js'

/** Keeps two views of the query in step with a source and with the pending writes. It knows nothing of codecs. */
export interface Store {
  readonly settings: StoreSettings
  readonly writes: Writes
  readonly subscribers: Subscribers
  source(): Source
  /** Where the source stood when it was last read. */
  place(): SourceState
  /** The query with the pending writes in it or, if `settled`, as the URL shows it. */
  view(settled?: boolean): View
  /** The URL's query, as it was last read, with some edits in it. */
  viewWith(edits: ReadonlyMap<string, Edit>): View
  /** Makes a view the current one, after the pending writes have changed. */
  show(view: View): void
  /** Runs a task and then tells the subscribers. Inside another update, it leaves the telling to that one. */
  update(task: () => void): void
}

export function createStore(settings: StoreSettings): Store {
  let place: SourceState = { query: '', route: '', entry: {} }
  /** What the URL shows. */
  let shown = viewOf('')
  /** The same with the pending writes in it. */
  let current = shown
  let isUpdating = false
  let connection: { readonly source: Source; stop(): void } | undefined

  const subscribers = createSubscribers(connect)
  const writes = createWrites({
    source,
    visit: () => visitOf(place.entry),
    readUrl: () => view(true),
    update,
    ended(ended) {
      subscribers.countOnFrom(ended)
      show(viewWith(writes.pending))
    },
  })

  function source(): Source {
    settings.source ??= searchSource()
    return settings.source
  }

  function viewWith(edits: ReadonlyMap<string, Edit>): View {
    if (!edits.size) return shown
    const pairs = applyEdits(shown.pairs(), edits)
    return viewOf(joinPairs(pairs), pairs)
  }

  function show(next: View) {
    subscribers.wake(current, next)
    current = next
  }

  /** Reads the source, and says whether there was news. It calls no subscriber, since a read may be part of a render. */
  function catchUp(): boolean {
    const before = { place, shown, pending: writes.pending.size }
    place = source().read()
    if (place.query !== shown.query) {
      shown = place.query === current.query ? current : viewOf(place.query)
      subscribers.countOnFrom(writesBehind(place.query, visitOf(place.entry))?.values() ?? [])
      subscribers.wake(before.shown, shown)
    }

    // A write belongs to the history entry and the route on which it was made.
    const hasNavigated = place.entry !== before.place.entry || place.route !== before.place.route
    if (hasNavigated) writes.dropAll()
    else if (shown !== before.shown) writes.dropOvertaken(before.shown, shown)

    if (shown !== before.shown && shown !== current) show(viewWith(writes.pending))
    return shown !== before.shown || writes.pending.size !== before.pending
  }

  function view(settled?: boolean): View {
    const hasNews = catchUp()
    // The source did not announce this news, so the subscribers have yet to hear of it.
    if (hasNews && connection && !isUpdating) void Promise.resolve().then(hear)
    return settled ? shown : current
  }

  function hear() {
    update(() => {
      catchUp()
      // No text may have changed, and yet a router may have finished loading.
      show(current)
    })
  }

  function update(task: () => void) {
    if (isUpdating) return task()
    isUpdating = true
    try {
      task()
      connect()
      subscribers.deliver()
    } finally {
      isUpdating = false
      connect()
    }
  }

  /** Listens to the source only while someone cares, so that an idle store can be collected. */
  function connect() {
    const wanted = subscribers.isEmpty() && !writes.pending.size ? undefined : source()
    if (wanted === connection?.source) return
    connection?.stop()
    connection = wanted && { source: wanted, stop: wanted.subscribe(hear) }
  }

  return { settings, writes, subscribers, source, place: () => place, view, viewWith, show, update }
}
