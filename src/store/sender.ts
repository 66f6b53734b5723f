import { guarded, report } from '../history/guarded.js'
import { CALL_INTERVAL } from '../history/pacing.js'
import type { Source } from '../history/source.js'
import { applyEdits } from '../query/edit.js'
import { joinPairs } from '../query/pairs.js'
import { needsEntry, type Pending } from './pending.js'
import type { Store } from './store.js'

/** Sends what is due, and sets a timer for the rest. `urgent` overrides pacing. */
export type Send = (urgent?: boolean) => void

// Debounces that end this close together were set off by one action, so they go out as one change.
const ONE_FRAME = 16

type Host = Pick<Store, 'pending' | 'source' | 'view' | 'update' | 'settle'>

export function createSender({ pending, source, view, update, settle }: Host): Send {
  let timer: ReturnType<typeof setTimeout> | undefined
  let inLine = false
  // The sources that have a write on its way. One that has since been replaced holds no other up.
  const busy = new WeakSet<Source>()

  /** Whatever is due by `time` then goes, although the timer may fire a little early. */
  function sendLater(delay: number, time?: number) {
    timer = setTimeout(() => {
      inLine = false
      update(() => send(false, time))
    }, delay)
  }

  function send(urgent = false, time = 0): void {
    // A store that waits for the source keeps its place in line, so that stores on one page take turns.
    if (busy.has(source()) || (inLine && pending.size && !urgent)) return
    inLine = false
    clearTimeout(timer)
    const { pairs } = view(true)
    if (!pending.size) return

    const now = Math.max(performance.now(), time)
    const due: Pending = new Map()
    let nextDueAt = Infinity
    pending.forEach((write, key) => {
      if (write.dueAt <= now) due.set(key, write)
      nextDueAt = Math.min(nextDueAt, write.dueAt)
    })
    if (!due.size) return sendLater(nextDueAt - now, nextDueAt + ONE_FRAME)

    const query = joinPairs(applyEdits(pairs, due))
    if (query === joinPairs(pairs)) return finish(due, true)
    const delay = source().wait?.(urgent)
    inLine = !!delay
    if (delay) sendLater(delay, now)
    else transmit(due, query)
  }

  function transmit(due: Pending, query: string) {
    const writes = [...due.values()]
    const pushing = writes.filter(needsEntry)
    const updateMode = pushing.length ? 'push' : 'replace'
    // Marked ahead, since another store may hear of this write and join the run before `write` returns.
    const markPushed = (pushed: boolean) => pushing.forEach(write => (write.run.pushed = pushed))

    const target = source()
    busy.add(target)
    markPushed(true)
    const outcome = guarded(() =>
      target.write(query, { updateMode, revalidate: writes.some(write => write.revalidate) }),
    )

    function conclude(landed: boolean | void) {
      busy.delete(target)
      markPushed(!!landed)
      if (outcome === false) sendLater(CALL_INTERVAL)
      else finish(due, !!landed)
    }
    if (typeof outcome === 'object') void outcome.catch(report).then(landed => update(() => conclude(landed)))
    else conclude(outcome)
  }

  function finish(writes: Pending, landed: boolean) {
    // If the write was redirected to another route, this drops it before it can count as landed.
    view()
    settle(writes, landed)
    send()
  }

  return send
}
