import type { Source } from '../history/source.js'
import { listenForActs } from './arrivals.js'
import { allLanded } from './draft.js'
import type { Store } from './store.js'

/** Sends the pending writes now, whatever their debounce and the pacing. */
export function flush({ writes, update }: Store): Promise<boolean> {
  const pending = [...writes.pending.values()]
  for (const write of pending) write.dueAt = 0
  update(() => writes.send(true))
  return allLanded(pending.map(write => write.outcome))
}

/**
 * Pending writes go to the old source, and are dropped unless it takes them at once. Subscribers follow the new one. No
 * source means the default one.
 */
export function setSource(store: Store, source: Source | undefined): void {
  if (source === store.settings.source) return
  // The app's first handle may be made much later, by a page that is loaded on demand.
  listenForActs(store)
  void flush(store)
  store.update(() => {
    store.writes.dropAll()
    store.settings.source = source
    // Catches up with the new source. A store that nobody listens to has no need yet to make the default one.
    if (source || !store.subscribers.isEmpty()) store.view()
  })
}

export function dispose({ subscribers, writes, update }: Store): void {
  subscribers.clear()
  update(writes.dropAll)
}
