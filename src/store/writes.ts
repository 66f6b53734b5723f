// The life of a write, from top to bottom: it is waiting, then sent, and then has landed or is dropped.
import { guarded, report } from '../history/guarded.js'
import { CALL_INTERVAL } from '../history/pacing.js'
import type { Source } from '../history/source.js'
import type { Edit } from '../query/edit.js'
import { goBack, isOneBack, type Traveller } from './back.js'
import { agreeOn, type View } from './view.js'
import { writesBehind, type Step, type Visit } from './visit.js'

/** Debounces that end this close together were set off by one action, so they go out as one change. */
const ONE_FRAME = 16
/** How long a source may refuse a write, or keep it waiting. */
const PATIENCE = 30_000

/** The separators that no pair needs. A query that differs only in those is not worth a write. */
const EMPTY_PAIRS = /^&+|&(?=&|$)/g

export interface WriteRequest extends Edit {
  readonly keys: readonly string[]
  step: Step
  /** It asks for a history entry, and gets one unless its step has one already. */
  push: boolean
  /** It goes Back if that leads to its query. */
  back?: boolean
  /** When a router is to run its loaders. `'if stale'` spares them if they have seen the query already. */
  revalidate?: 'always' | 'if stale'
  /** When its debounce ends, on the clock of `performance.now`. */
  dueAt: number
  /** The round of subscribers in which it was made, or 0. */
  readonly round: number
}

/** A write to one param that the URL does not show yet. */
export interface Write extends WriteRequest {
  /** Its place among the writes of all the stores on the page. */
  readonly order: number
  /** It was made during a router's navigation, so it is later than the query which that brings. */
  followsNavigation?: boolean
  /** Set when the source first holds it up. */
  giveUpAt?: number
  /** Whether it landed. */
  readonly outcome: Promise<boolean>
  resolve(landed: boolean): void
}

/** Writes by key. A write with several keys stands under each. */
export type Batch = ReadonlyMap<string, Write>

/** What a write waits for: its debounce, the source's answer to another, its turn at the source, or another try. */
type Reason = 'debounce' | 'answer' | 'turn' | 'retry'

/** What the writes need of their store. */
interface Host extends Traveller {
  /** The URL's query with some of the pending writes in it. */
  viewWith(due: Batch): View
  /** Runs a task, and then tells the subscribers. */
  update(task: () => void): void
  /** These writes have landed or are dropped. */
  ended(writes: Write[]): void
}

export interface Writes {
  /** For each key the last write to it, waiting or sent. */
  readonly pending: Batch
  add(request: WriteRequest): Promise<boolean>
  /** Sends what is due, and sets the alarm for the rest. `urgent` overrides pacing. */
  send(urgent?: boolean): void
  dropAll(): void
  /** Drops the writes to keys that someone else has changed since they were made. */
  dropOvertaken(before: View, after: View): void
}

const needsEntry = (write: Write): boolean => write.push && !write.step.pushed

export function createWrites(host: Host): Writes {
  const pending = new Map<string, Write>()
  /** What each source has been sent and has yet to answer. It gets nothing more until it does. */
  const unanswered = new WeakMap<Source, { readonly batch: Batch; readonly visit: Visit }>()
  /** The one timer, which calls `send` again. */
  let alarm: { readonly waitsFor: Reason; readonly timer: ReturnType<typeof setTimeout> } | undefined

  // Waiting: `send` looks at the writes again whenever the alarm rings or the source answers.

  function add(request: WriteRequest): Promise<boolean> {
    const visit = host.visit()
    visit.writesMade++
    let resolve!: Write['resolve']
    const outcome = new Promise<boolean>(settle => {
      resolve = settle
    })
    const followsNavigation = host.source().navigating?.()
    // The spread comes last, since V8 is slow to add properties after one.
    const write: Write = { order: visit.writesMade, followsNavigation, outcome, resolve, ...request }

    const earlierWrites = new Set(write.keys.map(key => pending.get(key)))
    for (const key of write.keys) pending.set(key, write)
    for (const earlier of earlierWrites) if (earlier) takeOver(write, earlier)
    return outcome
  }

  /** A write inherits the duties of one that it replaces, whose promise then follows its own. */
  function takeOver(write: Write, earlier: Write) {
    // A write that wants no entry of its own stays in the earlier one's step, unless its run has made an entry since.
    const hasNewerEntry = write.step.pushed && !earlier.step.pushed
    if (earlier.push && !write.push && !hasNewerEntry) write.step = earlier.step
    write.push ||= earlier.push
    if (earlier.revalidate === 'always' || !write.revalidate) write.revalidate = earlier.revalidate
    const isReplacedWhole = earlier.keys.every(key => pending.get(key) !== earlier)
    if (isReplacedWhole) void write.outcome.then(earlier.resolve)
  }

  function setAlarm(waitsFor: Reason, delay: number, time: number) {
    function ring() {
      alarm = undefined
      host.update(() => send(false, time))
    }
    alarm = { waitsFor, timer: setTimeout(ring, delay) }
  }

  function clearAlarm() {
    clearTimeout(alarm?.timer)
    alarm = undefined
  }

  /** `time` is what the alarm was set for, since a timer may fire a little early. */
  function send(urgent = false, time = 0) {
    const sent = unanswered.get(host.source())
    // The answer will call this again. One that is still owed after a navigation, though, may never come.
    if (!pending.size || sent?.visit === host.visit()) return
    // A store that waits for its turn keeps its place in line, so that a busy store cannot starve the others.
    if (alarm?.waitsFor === 'turn' && !urgent) return
    clearAlarm()

    const shown = host.catchUp()
    const now = Math.max(performance.now(), time)
    const due = new Map([...pending].filter(([, write]) => write.dueAt <= now))
    if (!due.size) return awaitDebounce(now)

    const { query } = host.viewWith(due)
    const isNews = query !== shown.query.replace(EMPTY_PAIRS, '')
    const mustReload = ({ revalidate }: Write) => revalidate === 'always' || (revalidate && host.visit().isStale)
    if (!sent && !isNews && ![...due.values()].some(mustReload)) return endAndSendNext(due, true)

    if (sent) return holdUp(due, 'answer', CALL_INTERVAL, now)
    const delay = host.source().wait?.(urgent)
    if (delay) holdUp(due, 'turn', delay, now)
    else if (!sendByBack(due)) transmit(due, isNews ? query : shown.query, isNews, now)
  }

  function awaitDebounce(now: number) {
    let dueAt = Infinity
    for (const write of pending.values()) dueAt = Math.min(dueAt, write.dueAt)
    if (pending.size) setAlarm('debounce', dueAt - now, dueAt + ONE_FRAME)
  }

  /** The source cannot take the writes now. They wait again, but not for ever. */
  function holdUp(batch: Batch, waitsFor: Reason, delay: number, now: number) {
    // Time in a router's guard, loader or dialog is the app's to end, so it does not count.
    const isExcused = host.source().navigating?.()
    const overdue = new Map<string, Write>()
    for (const [key, write] of batch) {
      if (pending.get(key) !== write) continue
      if (isExcused || !write.giveUpAt) write.giveUpAt = now + PATIENCE
      if (now >= write.giveUpAt) overdue.set(key, write)
      delay = Math.min(delay, write.giveUpAt - now)
    }
    if (overdue.size) giveUp(overdue, waitsFor === 'retry' ? 'refused it' : 'was not ready for it')
    else if (pending.size) setAlarm(waitsFor, delay, waitsFor === 'turn' ? now : now + delay)
  }

  // Sent: the source has the query, and answers at once or by a promise.

  function transmit(batch: Batch, query: string, isNews: boolean, now: number) {
    const source = host.source()
    const visit = host.visit()
    const writes = [...batch.values()]
    const steps = isNews ? writes.filter(needsEntry).map(write => write.step) : []
    const revalidate = writes.some(write => write.revalidate)
    const back = (!steps.length && writes.some(write => write.back)) || undefined

    // Noted ahead, since another store may hear of this write, and answer it, before `source.write` returns.
    for (const step of steps) step.pushed = true
    visit.lastSent = { query, writes: batch }
    if (revalidate) {
      const stillLoading = (source.loading?.() && visit.revalidatedKeys) || []
      visit.revalidatedKeys = [...new Set([...stillLoading, ...batch.keys()])]
    }
    unanswered.set(source, { batch, visit })
    const updateMode = steps.length ? 'push' : 'replace'
    const answer = guarded(() => source.write(query, { updateMode, revalidate, back }))

    function takeAnswer(outcome: 'landed' | 'dropped' | 'try again') {
      // If the write was redirected to another route, this drops it before it can count as landed.
      host.catchUp()
      unanswered.delete(source)
      if (outcome === 'landed') visit.isStale = !revalidate
      else for (const step of steps) step.pushed = false
      if (outcome === 'try again') holdUp(batch, 'retry', CALL_INTERVAL, now)
      else endAndSendNext(batch, outcome === 'landed')
    }

    // A promise is a router's last word. A plain `false` is a browser's "not now". A source that throws gives neither.
    if (typeof answer === 'object') {
      void answer.catch(report).then(landed => host.update(() => takeAnswer(landed ? 'landed' : 'dropped')))
    } else if (answer === false) {
      takeAnswer('try again')
    } else {
      takeAnswer(answer ? 'landed' : 'dropped')
    }
  }

  /** Says whether some of the writes have set out by Back. The others follow in the entry that it leads to. */
  function sendByBack(due: Batch): boolean {
    const batch = new Map([...due].filter(([, write]) => write.back))
    if (!batch.size) return false
    const source = host.source()
    const visit = host.visit()
    const { query } = host.viewWith(batch)
    if (!isOneBack(source, query)) return false

    for (const write of batch.values()) write.back = false
    visit.lastSent = { query, writes: batch }
    unanswered.set(source, { batch, visit })
    void goBack(host, query).then(() => {
      unanswered.delete(source)
      host.update(send)
    })
    return true
  }

  // Landed or dropped: every write ends in `end`, or follows one that does.

  function end(batch: Batch, landed: boolean) {
    if (!batch.size) return
    const writes = [...batch.values()]
    for (const [key, write] of batch) {
      write.resolve(landed)
      // A key that was written again in the meantime stays pending.
      if (pending.get(key) === write) pending.delete(key)
    }
    if (!pending.size) clearAlarm()
    host.ended(writes)
  }

  function endAndSendNext(batch: Batch, landed: boolean) {
    end(batch, landed)
    send()
  }

  function giveUp(batch: Batch, cause: string) {
    const keys = [...batch.keys()].join(', ')
    console.warn(`liveparams: dropped the write to ${keys}, since the browser or router ${cause} for 30 s`)
    endAndSendNext(batch, false)
  }

  function dropOvertaken(before: View, after: View) {
    const sent = unanswered.get(host.source())?.batch
    const sentByAnyStore = writesBehind(after.query, host.visit())
    const overtaken = new Set<Write>()
    for (const [key, write] of pending) {
      const isOwnChange = sent?.has(key)
      const isEarlierWrite = (sentByAnyStore?.get(key)?.order ?? Infinity) <= write.order
      if (isOwnChange || isEarlierWrite || write.followsNavigation) continue
      if (!agreeOn(key, before, after)) overtaken.add(write)
    }
    for (const write of pending.values()) write.followsNavigation &&= host.source().navigating?.()
    end(new Map([...pending].filter(([, write]) => overtaken.has(write))), false)
  }

  return { pending, add, send, dropAll: () => end(pending, false), dropOvertaken }
}
