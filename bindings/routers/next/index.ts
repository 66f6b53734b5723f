'use client'

import { searchSource } from '../../../src/history/browser-source.js'
import type { Source, SourceOptions } from '../../../src/history/source.js'
import { nextAdapter } from './adapter.js'
import type { TransitionType } from './flights.js'

export { NextParams } from './provider.js'

/**
 * Reads and writes through Next.js, under the App Router or the Pages Router. Server components and
 * `getServerSideProps` run again only for writes with `revalidate: true`. On a server it is empty.
 *
 * @example params.configure({ source: nextSource() })
 */
export const nextSource = (options?: SourceOptions): Source =>
  typeof history === 'undefined' ? searchSource() : nextAdapter().source(options)

/**
 * Keeps writes from cancelling a navigation of the App Router. Export it from the app's `instrumentation-client.ts`.
 */
export function onRouterTransitionStart(url: string, navigationType: TransitionType): void {
  nextAdapter().router.transitionStarted?.(url, navigationType)
}
