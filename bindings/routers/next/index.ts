'use client'

import { usePathname, useSearchParams } from 'next/navigation.js'
import { createElement, type ReactElement } from 'react'
import { searchSource } from '../../../src/history/browser-source.js'
import type { Source, SourceOptions } from '../../../src/history/source.js'
import { RouteProvider, type RouterProviderProps } from '../adapter/route-provider.js'
import { adapterFor, type Adapter } from '../adapter/adapter.js'
import { appRouterDriver, type NextDriver } from './app-driver.js'
import type { TransitionType } from './flights.js'
import { pagesRouterDriver } from './pages-driver.js'
import { isPagesRouter } from './window.js'

let driver: NextDriver | undefined

const nextAdapter = () =>
  adapterFor(history, host => {
    driver = isPagesRouter() ? pagesRouterDriver(host) : appRouterDriver(host)
    return driver
  })

// The source's routes have the base path in them and `usePathname` has not, and the driver knows of commits anyway.
const providerAdapter = (): Adapter => ({ ...nextAdapter(), setRendered() {} })

/**
 * Reads and writes through Next.js, under the App Router or the Pages Router. Server components and
 * `getServerSideProps` run again only for writes with `revalidate: true`. On a server it is empty.
 *
 * @example params.configure({ source: nextSource() })
 */
export const nextSource = (options?: SourceOptions): Source =>
  typeof history === 'undefined' ? searchSource() : nextAdapter().source(options)

/**
 * Lets writes wait for a navigation of the App Router that they would cancel. Export it from the app's
 * `instrumentation-client.ts`.
 */
export function onRouterTransitionStart(url: string, navigationType: TransitionType): void {
  nextAdapter()
  driver?.transitionStarted?.(url, navigationType)
}

/**
 * Connects a store to either of Next's routers, and gives the hooks below it the right values in the server's HTML and
 * in a page's first render. It calls `useSearchParams`, so a static page in `app/` needs a Suspense boundary above it.
 */
export function NextParams(props: RouterProviderProps): ReactElement {
  // Next hands over the query decoded, so every comma counts as a separator, as it does for server components.
  const query = String(useSearchParams() ?? '').replaceAll('%2C', ',')
  return createElement(RouteProvider, { ...props, adapter: providerAdapter, route: usePathname() ?? '', query })
}
