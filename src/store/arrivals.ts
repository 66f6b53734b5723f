import { watchGestures } from '../history/gestures.js'
import type { Store } from './store.js'
import { visitOf } from './visit.js'

const listening = /* @__PURE__ */ new WeakSet<Store>()

/**
 * Starts listening for the person's acts. A store with no subscriber hears of no link and no Back, so it looks before
 * each act: else it would take the act to have come before the arrival.
 */
export function listenForActs(store: Store): void {
  const { beforeAct } = watchGestures()
  if (!beforeAct || listening.has(store)) return
  listening.add(store)
  // Weakly, so that an idle store can be collected.
  const held = new WeakRef(store)
  function noteArrival() {
    const source = held.deref()?.source()
    if (source) visitOf(source.read().entry)
    else beforeAct?.delete(noteArrival)
  }
  beforeAct.add(noteArrival)
}
