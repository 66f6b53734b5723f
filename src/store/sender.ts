import { CALL_INTERVAL } from '../history/pacing.js'
import type { Source } from '../history/source.js'
import { applyEdits } from '../query/edit.js'
import { joinPairs } from '../query/pairs.js'
import { guarded, report } from './guarded.js'
import { needsEntry, settleWrites, type Pending } from './pending.js'
import type { Run } from './run.js'
import type { View } from './view.js'

/** What the sender needs of its store. */
export interface SenderHost {
  readonly pending: Pending
  source(): Source
  /** Catches up with the source, and gives what the URL shows. */
  shown(): View
  /** Runs a task that changes `pending`, and then tells the subscribers. */
  update(task: () => void): void
}

/** Sends what is due, and sets a timer for the rest. `urgent` overrides pacing. */
export type Send = (urgent?: boolean) => void

/** What a run has changed on the entry that it began on. */
interface Replaced {
  run: Run
  writes: Pending
  before: string
  after: string
}

export function createSender({ pending, source, shown, update }: SenderHost): Send {
  let timer: ReturnType<typeof setTimeout> | undefined
  let inLine = false
  let sending = false
  let replaced: Replaced | undefined

  const queryWith = (writes: Pending) => joinPairs(applyEdits(shown().pairs, writes))

  /** `time` is passed on because a timer may fire a little early. */
  function sendLater(delay: number, time: number) {
    timer = setTimeout(() => {
      inLine = false
      update(() => send(false, time))
    }, delay)
  }

  function send(urgent?: boolean, time = 0): void {
    const { pairs } = shown()
    // A store that waits for the source keeps its place in line, so that stores on one page take turns.
    if (sending || (inLine && pending.size && !urgent)) return
    inLine = false
    clearTimeout(timer)
    if (!pending.size) return

    const now = Math.max(performance.now(), time)
    const due: Pending = new Map([...pending].filter(([, write]) => write.dueAt <= now))
    if (!due.size) {
      const dueAt = [...pending.values()].reduce((first, write) => Math.min(first, write.dueAt), Infinity)
      return sendLater(dueAt - now, dueAt)
    }
    if (queryWith(due) === joinPairs(pairs)) return finish(due, true)
    const delay = source().wait?.(urgent ? 0 : 1)
    if (!delay) return transmit(due, now)
    inLine = true
    sendLater(delay, now)
  }

  function transmit(due: Pending, now: number) {
    const writes = [...due.values()]
    const { run } = writes.at(-1)!
    const { query } = shown()
    const earlier = replaced?.run === run && replaced.after === query ? replaced : undefined
    const ofRun: Pending = new Map([...(earlier?.writes ?? []), ...due])
    // A run that ends where it began has nothing to push.
    const pushing = queryWith(due) === earlier?.before ? [] : writes.filter(needsEntry)
    // Marked ahead, since another store may hear of this write and join the run before `write` returns.
    const markPushed = (pushed: boolean) => pushing.forEach(write => (write.run.pushed = pushed))

    sending = true
    replaced = undefined
    markPushed(true)
    const outcome = guarded(() => {
      if (pushing.length && earlier && !source().wait?.(2)) {
        // The run replaced first and pushes now. All of it moves to the new entry, so that one Back undoes it.
        due = ofRun
        due.forEach((write, key) => pending.has(key) || pending.set(key, write))
        void source().write(earlier.before, { updateMode: 'replace' })
      }
      return source().write(queryWith(due), {
        updateMode: pushing.length ? 'push' : 'replace',
        revalidate: writes.some(write => write.revalidate),
      })
    })

    function conclude(landed: boolean | void, retry?: boolean) {
      sending = false
      markPushed(!!landed)
      if (retry) sendLater(CALL_INTERVAL, now)
      else finish(due, !!landed)
    }
    if (typeof outcome === 'object') return void outcome.catch(report).then(landed => update(() => conclude(landed)))
    if (outcome && !pushing.length) {
      replaced = { run, writes: ofRun, before: earlier?.before ?? query, after: shown().query }
    }
    conclude(outcome, outcome === false)
  }

  function finish(writes: Pending, landed: boolean) {
    settleWrites(pending, writes, landed)
    send()
  }

  return send
}
