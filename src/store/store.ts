import { searchSource } from '../history/browser-source.js'
import type { Source, SourceState } from '../history/source.js'
import type { Edit } from '../query/edit.js'
import { logOutsideChange } from './log.js'
import type { StoreSettings } from './options.js'
import { asReaction } from './reactions.js'
import { createSubscribers, type Subscribers } from './subscribers.js'
import { sorted, viewOf, withEdits, type View } from './view.js'
import { endsVisit, visitOf, writesBehind } from './visit.js'
import { createWrites, type Writes } from './writes.js'

/** Carries params from one route to the next. A store has one only if the app asks for it. */
export interface Keeper {
  /** Adds a write for each kept param that the next route's query lacks. */
  carry(from: View, to: View): void
  /** The URL's query with those writes in it, so that not even a settled reader is without them. */
  withCarried(shown: View): View
  /** What a link's query will be once the params have been carried into it. */
  foresee(query: string): string
}

/** Keeps two views of the query in step with a source and with the pending writes. It knows nothing of codecs. */
export interface Store {
  readonly settings: StoreSettings
  readonly writes: Writes
  readonly subscribers: Subscribers
  keeper?: Keeper
  source(): Source
  /** Where the source stood when it was last read. */
  place(): SourceState
  /** The route that the subscribers have heard of. While they hear of a change, it is that of their old values. */
  heardRoute(): string
  /** What the URL showed before someone other than a store last changed it. */
  left(): { readonly route: string; readonly view: View }
  /** Catches up with the source, and gives the query with the pending writes in it or, if `settled`, as the URL shows it. */
  view(settled?: boolean): View
  /** The URL's query, as it was last read, with some edits in it. */
  viewWith(edits: ReadonlyMap<string, Edit>): View
  /** Makes a view the current one, after the pending writes have changed. */
  setCurrent(view: View): void
  /** Runs a task and then tells the subscribers. Inside another update, it leaves the telling to that one. */
  update(task: () => void): void
}

export function createStore(settings: StoreSettings): Store {
  let place: SourceState = { query: '', route: '', entry: {} }
  /** What the URL shows. */
  let shown = viewOf('')
  /** The same with the pending writes in it. */
  let current = shown
  let left = { route: place.route, view: shown }
  let heardRoute = place.route
  let isUpdating = false
  let connection: { readonly source: Source; stop(): void } | undefined

  const subscribers = createSubscribers(connect)
  const writes = createWrites({
    source,
    visit: () => visitOf(place.entry),
    catchUp() {
      view()
      return shown
    },
    // A write that nothing holds back is all that is pending, so its query has been worked out already.
    viewWith: due => (due.size === writes.pending.size ? current : viewWith(due)),
    update,
    ended(ended) {
      subscribers.continueRoundsFrom(ended)
      setCurrent(viewWith(writes.pending))
    },
  })

  function source(): Source {
    settings.source ??= searchSource()
    return settings.source
  }

  function viewWith(edits: ReadonlyMap<string, Edit>): View {
    const view = withEdits(shown, edits)
    return settings.sortKeys && edits.size ? sorted(view) : view
  }

  function setCurrent(next: View) {
    subscribers.wake(current, next)
    current = next
  }

  /** Reads the source, and says whether there was news. It calls no subscriber, since a read may be part of a render. */
  function catchUp(): boolean {
    const from = place
    place = source().read()
    const isNewQuery = place.query !== shown.query
    const isNewRoute = place.route !== from.route
    const hasNavigated = isNewRoute || endsVisit(from.entry, place.entry)
    if (!isNewQuery && !hasNavigated) return false

    logOutsideChange(settings, from, place)
    const before = { shown, current, pending: writes.pending.size }
    const causes = writesBehind(place.query, visitOf(place.entry))
    if (causes) subscribers.continueRoundsFrom(causes.values())
    else if (isNewQuery || isNewRoute) left = { route: from.route, view: shown }
    if (isNewQuery) {
      shown = place.query === current.query ? current : viewOf(place.query)
      subscribers.wake(before.shown, shown)
    }

    // A write belongs to the history entry and the route on which it was made.
    if (hasNavigated) writes.dropAll()
    else writes.dropOvertaken(before.shown, shown)
    if (isNewRoute && !place.traversed) store.keeper?.carry(before.current, shown)

    if (shown !== current || isNewRoute) setCurrent(viewWith(writes.pending))
    return isNewQuery || isNewRoute || writes.pending.size !== before.pending
  }

  function view(settled?: boolean): View {
    const hasNews = catchUp()
    // The source did not announce this news, so the subscribers have yet to hear of it.
    if (hasNews && connection && !isUpdating) void Promise.resolve().then(hear)
    if (!settled) return current
    return store.keeper?.withCarried(shown) ?? shown
  }

  function hear() {
    update(() => {
      catchUp()
      // This wakes those on any key: no text may have changed, and yet a router may have finished loading.
      subscribers.wake(current, current)
    })
  }

  function update(task: () => void) {
    if (isUpdating) return task()
    isUpdating = true
    try {
      task()
      connect()
      asReaction(subscribers.deliver)
    } finally {
      isUpdating = false
      heardRoute = place.route
      connect()
    }
  }

  /** Listens to the source only while someone cares, so that an idle store can be collected. */
  function connect() {
    const wanted = subscribers.isEmpty() && !writes.pending.size ? undefined : source()
    if (wanted === connection?.source) return
    heardRoute = place.route
    connection?.stop()
    connection = wanted && { source: wanted, stop: wanted.subscribe(hear) }
  }

  const store: Store = {
    settings,
    writes,
    subscribers,
    source,
    place: () => place,
    heardRoute: () => heardRoute,
    left: () => left,
    view,
    viewWith,
    setCurrent,
    update,
  }
  return store
}
