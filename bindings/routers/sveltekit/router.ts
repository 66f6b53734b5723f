import { navigating, page } from '$app/state'
import { onMount, untrack } from 'svelte'
import { watchPage } from '../../../src/history/watcher.js'
import { searchPart } from '../../../src/query/address.js'
import type { Router } from '../adapter/index.js'
import { changesBetween, withChanges } from '../adapter/queries.js'
import { followAddress } from './address.js'
import { gotoInPlace } from './goto.js'
import { watch } from './watch.js'

/** How often a write sets out, if each time an `invalidate` cuts it short. */
const TRIES = 3

const nextTask = () => new Promise(resolve => setTimeout(resolve))

/** SvelteKit's router, for as long as the current component lives. */
export function followRouter(): Router {
  const listeners = new Set<() => void>()
  let hasStarted = false
  let aborted: Promise<void> | undefined
  let stopWaiting: (() => void) | undefined

  // A `goto` before the router has started would mount the app a second time.
  onMount(async () => {
    await nextTask()
    hasStarted = true
  })

  // A navigation that an `invalidate` has cut short stays in `navigating`.
  watch(
    () => navigating.complete,
    complete =>
      complete?.catch(() => {
        aborted = complete
      }),
  )
  const isUnderWay = () => untrack(() => !!navigating.complete && navigating.complete !== aborted)

  const url = followAddress(isUnderWay, () => {
    stopWaiting?.()
    listeners.forEach(listener => listener())
  })

  /** Ends when any page arrives, since a `goto` that a link has overtaken still waits for its `load`. */
  function tryGoing(to: string, options: Parameters<Router['navigate']>[1]): Promise<'over' | 'cut short'> {
    const before = navigating.complete
    const { href } = new URL(location.origin + to)
    return new Promise((resolve, reject) => {
      stopWaiting = () => {
        // An `invalidate` also makes `page.url` anew, and leaves our `goto` in `navigating`.
        const isStillGoing = navigating.to?.url.href === href && page.url.href !== href
        if (!isStillGoing) resolve('over')
      }
      const end = () => resolve(navigating.complete && navigating.complete !== before ? 'cut short' : 'over')
      Promise.resolve(gotoInPlace(to, options)).then(end, reject)
    })
  }

  const navigate: Router['navigate'] = async (to, options) => {
    const { entry } = watchPage()
    const from = searchPart(url())
    const changes = changesBetween(from.query, searchPart(to).query)
    for (let tries = 0; tries < TRIES; tries++) {
      // The app's own `goto` of this moment shows in `navigating` only later, and ours would cancel it.
      await nextTask()
      const now = searchPart(url())
      if (isUnderWay() || now.route !== from.route || watchPage().entry !== entry) return
      const target = now.query === from.query ? searchPart(to).query : withChanges(now.query, changes)
      if ((await tryGoing(now.withQuery(target), options)) === 'over') return
    }
  }

  return {
    url,
    navigate,
    isNavigating: () => !hasStarted || isUnderWay(),
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
