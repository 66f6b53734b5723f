import { CALL_INTERVAL } from '../history/pacing.js'
import { applyEdits } from '../query/edit.js'
import { joinPairs } from '../query/pairs.js'
import { guarded, report } from '../history/guarded.js'
import { needsEntry, type Pending } from './pending.js'
import type { Run } from './run.js'
import type { Store } from './store.js'

/** Sends what is due, and sets a timer for the rest. `urgent` overrides pacing. */
export type Send = (urgent?: boolean) => void

/** What a run has changed on the entry that it began on. */
interface Replaced {
  run: Run
  writes: Pending
  before: string
  after: string
}

type Host = Pick<Store, 'pending' | 'source' | 'view' | 'update' | 'settle'>

export function createSender({ pending, source, view, update, settle }: Host): Send {
  let timer: ReturnType<typeof setTimeout> | undefined
  let inLine = false
  let sending = false
  let replaced: Replaced | undefined

  const queryWith = (writes: Pending) => joinPairs(applyEdits(view(true).pairs, writes))

  /** `time` is passed on because a timer may fire a little early. */
  function sendLater(delay: number, time?: number) {
    timer = setTimeout(() => {
      inLine = false
      update(() => send(false, time))
    }, delay)
  }

  function send(urgent?: boolean, time = 0): void {
    // A store that waits for the source keeps its place in line, so that stores on one page take turns.
    if (sending || (inLine && pending.size && !urgent)) return
    inLine = false
    clearTimeout(timer)
    const before = joinPairs(view(true).pairs)
    if (!pending.size) return

    const now = Math.max(performance.now(), time)
    const due: Pending = new Map()
    let nextDueAt = Infinity
    pending.forEach((write, key) => {
      if (write.dueAt <= now) due.set(key, write)
      nextDueAt = Math.min(nextDueAt, write.dueAt)
    })
    if (!due.size) return sendLater(nextDueAt - now, nextDueAt)

    const query = queryWith(due)
    if (query === before) return finish(due, true)
    const delay = source().wait?.(urgent ? 0 : 1)
    inLine = !!delay
    if (delay) sendLater(delay, now)
    else transmit(due, before, query)
  }

  function transmit(due: Pending, before: string, query: string) {
    const writes = [...due.values()]
    const { run } = writes.at(-1)!
    const earlier = replaced?.run === run && replaced.after === before ? replaced : undefined
    const ofRun: Pending = new Map([...(earlier?.writes ?? []), ...due])
    // A run that ends where it began has nothing to push.
    const pushing = query === earlier?.before ? [] : writes.filter(needsEntry)
    // Marked ahead, since another store may hear of this write and join the run before `write` returns.
    const markPushed = (pushed: boolean) => pushing.forEach(write => (write.run.pushed = pushed))

    sending = true
    markPushed(true)
    const outcome = guarded(() => {
      if (pushing.length && earlier && !source().wait?.(2)) {
        // The run replaced first and pushes now. All of it moves to the new entry, so that one Back undoes it.
        due = ofRun
        due.forEach((write, key) => pending.has(key) || pending.set(key, write))
        void source().write(earlier.before, { updateMode: 'replace' })
        query = queryWith(due)
      }
      return source().write(query, {
        updateMode: pushing.length ? 'push' : 'replace',
        revalidate: writes.some(write => write.revalidate),
      })
    })
    const mayMove = outcome === true && !pushing.length
    replaced = mayMove ? { run, writes: ofRun, before: earlier?.before ?? before, after: query } : undefined

    function conclude(landed: boolean | void) {
      sending = false
      markPushed(!!landed)
      if (outcome === false) sendLater(CALL_INTERVAL)
      else finish(due, !!landed)
    }
    if (typeof outcome === 'object') void outcome.catch(report).then(landed => update(() => conclude(landed)))
    else conclude(outcome)
  }

  function finish(writes: Pending, landed: boolean) {
    settle(writes, landed)
    send()
  }

  return send
}
