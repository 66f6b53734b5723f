import type { Source, SourceWriteOptions } from '../../../src/history/source.js'
import type { Edit } from '../../../src/query/edit.js'
import type { RouterPacing } from './address-bar.js'
import type { Driver, Navigation } from './driver.js'
import type { OwnNavigation } from './own-navigation.js'
import { waitWhile } from './polling.js'
import type { Position } from './position.js'
import { changesBetween, showsChanges, withChanges } from './queries.js'

/** How long an interrupted write waits for a router that is busy, but not in a guard, a loader or a dialog. */
const PATIENCE = 30_000

interface Parts {
  driver: Driver
  position: Position
  own: OwnNavigation
  pacing: RouterPacing
  busy(): boolean
  navigating(): boolean
  changed(): void
}

/** One try at a write, and where it set out from. */
interface Attempt {
  readonly options: SourceWriteOptions
  readonly changes: Map<string, Edit>
  readonly entry: object
  readonly placeId: unknown
}

/** A write's way through a router: it is sent, it ends, and it is sent once more if another navigation cut it short. */
export function createWriter({ driver, position, own, pacing, busy, navigating, changed }: Parts): Source['write'] {
  const hasMoved = (attempt: Attempt) => position.place().id !== attempt.placeId
  const isOnEntry = (attempt: Attempt) => position.read().entry === attempt.entry
  const hasLanded = (attempt: Attempt) => isOnEntry(attempt) && showsChanges(position.read().query, attempt.changes)

  function send(query: string, options: SourceWriteOptions, turn: 'first' | 'last'): boolean | Promise<boolean> {
    const { query: shown, route, entry } = position.read()
    const attempt = { options, changes: changesBetween(shown, query), entry, placeId: position.place().id }
    const interruption = own.begin({ route, query }, !!options.revalidate)
    const navigation = callDriver(query, shown, options)

    if (navigation === false) return end(attempt)
    // A plain `false` would ask the store to try again, and this router has refused.
    if (!navigation || hasMoved(attempt)) return end(attempt) || Promise.resolve(false)

    return Promise.race([interruption, navigation.then(() => 'finished')]).then(
      outcome => {
        if (end(attempt)) return true
        return outcome === 'interrupted' && turn === 'first' ? sendAgain(attempt) : false
      },
      (error: unknown) => {
        end(attempt)
        throw error
      },
    )
  }

  function callDriver(query: string, shown: string, options: SourceWriteOptions): Navigation {
    try {
      if (query === shown && options.revalidate && driver.reload) return driver.reload()
      return driver.navigate(query, options)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** Says whether the write landed. */
  function end(attempt: Attempt): boolean {
    // First, while the position can still tell that the move was ours.
    const { query } = position.read()
    own.end()
    const { updateMode, revalidate } = attempt.options
    if (hasMoved(attempt)) pacing.spend(driver.callsFor?.(updateMode) ?? 1, position.place().href(query))
    // For `loading`. Later, since the store may still be inside its call of `write`.
    if (revalidate) void Promise.resolve().then(changed)
    return hasLanded(attempt)
  }

  /** If the other navigation leaves us on this entry, the write goes on top of it. */
  async function sendAgain(attempt: Attempt): Promise<boolean> {
    let deadline = performance.now() + PATIENCE
    await waitWhile(() => {
      if (navigating()) deadline = performance.now() + PATIENCE
      return isOnEntry(attempt) && busy() && performance.now() < deadline
    })
    if (!isOnEntry(attempt)) return false
    if (hasLanded(attempt)) return true
    if (busy()) throw new Error('liveparams: a write was dropped, since the router stayed busy for 30 s')
    return send(withChanges(position.read().query, attempt.changes), attempt.options, 'last')
  }

  return (query, options) => send(query, options, 'first')
}
