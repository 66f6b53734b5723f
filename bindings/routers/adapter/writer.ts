import type { SourceWriteOptions } from '../../../src/history/source.js'
import { addressBarShows, fragmentInAddressBar, type RouterPacing } from './address-bar.js'
import type { Driver, Navigation, Target } from './driver.js'
import { waitWhile } from './polling.js'
import type { Position } from './position.js'
import { changesBetween, showsChanges, withChanges } from './queries.js'

/** The navigation that carries a write of ours. There is at most one. */
export interface OwnNavigation extends Target {
  readonly revalidate?: boolean
  /** Says that someone else's navigation has taken the place of this one. */
  interrupt?(): void
}

/** What a writer needs of its adapter. */
interface Host {
  setOwn(navigation?: OwnNavigation): void
  busy(): boolean
  navigating(): boolean
  changed(): void
}

/** A write's way through a router: it is sent, it ends, and it is sent once more if another navigation cut it short. */
export function createWriter(driver: Driver, position: Position, pacing: RouterPacing, host: Host) {
  const { setOwn, busy, navigating, changed } = host
  return function send(query: string, options: SourceWriteOptions, isLastTry?: boolean): boolean | Promise<boolean> {
    const { updateMode, revalidate } = options
    const { query: shown, route, entry } = position.read()
    const from = position.place()
    const changes = changesBetween(shown, query)
    const fragment = fragmentInAddressBar(from, shown)
    const own: OwnNavigation = { route, query, revalidate }

    const hasMoved = () => position.place().id !== from.id
    const isOnEntry = () => position.read().entry === entry
    const hasLanded = () => isOnEntry() && showsChanges(position.read().query, changes)

    function callDriver(): Navigation {
      try {
        if (query === shown && revalidate && driver.reload) return driver.reload()
        return driver.navigate(query, options, fragment)
      } catch (error) {
        return Promise.reject(error)
      }
    }

    /** Says whether the write landed. */
    function end(): boolean {
      // First, while the position can still tell that the move was ours.
      const reached = position.read().query
      setOwn()
      // Before the write or after it, since a router may reach the address bar only later.
      const isOnAddressBar = fragment !== undefined || addressBarShows(position.place().href(reached))
      if (hasMoved()) pacing.spend(isOnAddressBar ? (driver.callsFor?.(updateMode) ?? 1) : 0)
      // For `loading`. Later, since the store may still be inside its call of `write`.
      if (revalidate) void Promise.resolve().then(changed)
      return hasLanded()
    }

    /**
     * If the other navigation leaves us on this entry, the write goes on top of it. It waits only for a guard, a loader
     * or a dialog, which are the app's to end, and so needs no limit of its own.
     */
    async function sendAgain(): Promise<boolean> {
      await waitWhile(() => isOnEntry() && busy() && navigating())
      if (hasLanded()) return true
      return isOnEntry() && !busy() && send(withChanges(position.read().query, changes), options, true)
    }

    const interruption = new Promise<boolean>(resolve => {
      own.interrupt = () => resolve(true)
    })
    setOwn(own)
    const navigation = callDriver()

    if (navigation === false) return end()
    // A plain `false` would ask the store to try again, and this router has refused.
    if (!navigation || hasMoved()) return end() || Promise.resolve(false)

    return Promise.race([interruption, navigation.then(() => false)]).then(
      isInterrupted => end() || (isInterrupted && !isLastTry && sendAgain()),
      (error: unknown) => {
        end()
        throw error
      },
    )
  }
}
