// With `cacheComponents`, a page that was left stays mounted under a hidden `Activity`, and goes on rendering there.
import { useEffect, useMemo, useReducer, useRef } from 'react'
import { STORE, storeOf } from '../../../src/handles/store-of.js'
import { noAddressBar } from '../../../src/history/browser-source.js'
import type { Params } from '../../../src/index.js'
import { createStore } from '../../../src/store/store.js'
import type { Target } from '../adapter/driver.js'
import { nextAdapter } from './adapter.js'
import { passingEntry } from './router.js'

export const routeOnScreen = (): string => nextAdapter().router.read().route

/** Where a component was last shown, if a move to another route has hidden it. */
export function usePlaceLeft(store: Params | undefined): Target | undefined {
  const left = useRef<Target>(undefined)
  useEffect(() => {
    const shown = { route: routeOnScreen(), query: storeOf(store).view().query }
    left.current = undefined
    // Only `Activity` cleans up an effect of a mounted component and does not run it again.
    return () => {
      if (routeOnScreen() !== shown.route) left.current = shown
    }
  })
  return left.current
}

/** A store that stays on one query, and drops every write. */
function storeFixedAt(place: Target): Params {
  const source = { ...noAddressBar, read: () => ({ ...place, entry: passingEntry() }) }
  // A function, as a store's public face is. A hook would take two plain objects for the same option.
  return Object.assign(() => {}, { [STORE]: createStore({ source }) }) as object as Params
}

/** The store for one hook: the app's, or one that keeps the hook's own page's values while that page is hidden. */
export function useStoreOfPage(store: Params | undefined, isArriving: boolean): Params | undefined {
  const left = usePlaceLeft(store)
  const isHidden = left && !isArriving && left.route !== routeOnScreen()
  const kept = useMemo(() => (isHidden ? storeFixedAt(left) : undefined), [isHidden, left])
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0)
  // It is shown after all: it was suspended while its layout returned for another route.
  useEffect(() => kept && renderAgain(), [kept])
  return kept ?? store
}
