'use client'

import { createElement, useCallback, useEffect, useInsertionEffect, type ReactElement } from 'react'
import { useLocation } from 'react-router'
import type { Source, SourceOptions } from '../../../src/history/source.js'
import { dataRouterDriver } from './data-driver.js'
import { historyDriver } from './history-driver.js'
import { useRouterObjects } from './internals.js'
import type { DataRouter } from './types.js'
import { RouteProvider, type RouterProviderProps } from '../adapter/route-provider.js'
import { adapterFor, type Adapter } from '../adapter/adapter.js'

const dataAdapter = (router: DataRouter) => adapterFor(router, host => dataRouterDriver(router, host))

/**
 * Reads and writes through a React Router data router. Loaders run again only for writes with `revalidate: true`,
 * which a route's `shouldRevalidate` gets as `defaultShouldRevalidate`. If the user lets a blocked write proceed, it lands
 * after all, though its promise said `false`. With view transitions use `<ReactRouterParams>`, or the last page takes the
 * new values before the transition starts.
 *
 * @example params.configure({ source: reactRouterSource(router) })
 */
export const reactRouterSource = (router: DataRouter, options?: SourceOptions): Source =>
  dataAdapter(router).source(options)

/** Renders do not tell of every Back: one that returns to the location that React last committed causes none. */
function followTraversals({ changed }: Adapter) {
  let timer: ReturnType<typeof setTimeout> | undefined
  // Later, since the router's listener may come after this one, and only then does its history know of the move.
  function onPopState() {
    clearTimeout(timer)
    timer = setTimeout(changed)
  }
  changed()
  globalThis.addEventListener?.('popstate', onPopState)
  return () => {
    clearTimeout(timer)
    globalThis.removeEventListener?.('popstate', onPopState)
  }
}

/** Spans the effects of a page that has just appeared, among which a `<Navigate>` moves on. */
function useMountingPhase(adapter: (() => Adapter) | undefined, route: string) {
  useInsertionEffect(() => adapter?.().setMounting(true), [adapter, route])
  useEffect(() => adapter?.().setMounting(false), [adapter, route])
}

/**
 * Connects a store to the React Router above it, for apps that have no router object. It goes just inside
 * `BrowserRouter` or `HashRouter`, or in the root route of a framework app. On a server it changes no store.
 *
 * A write beside a `<Navigate>` reaches the next page if the two appear as their route does. If the `<Navigate>` appears
 * later, the user is leaving, and the write is dropped.
 */
export function ReactRouterParams(props: RouterProviderProps): ReactElement {
  const { pathname, search } = useLocation()
  const { router, history, basename } = useRouterObjects()
  const adapter = useCallback(
    () => (router ? dataAdapter(router) : adapterFor(history, host => historyDriver(history, basename, host))),
    [router, history, basename],
  )
  // Only a declarative router's history has a location.
  useEffect(() => (history.location ? followTraversals(adapter()) : undefined))
  useMountingPhase(router || history.location ? adapter : undefined, pathname)
  return createElement(RouteProvider, { ...props, adapter, route: pathname, query: search.slice(1) })
}
