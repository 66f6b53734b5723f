import { noAddressBar } from '../history/browser-source.js'
import type { Source } from '../history/source.js'

declare const process: { env: { NODE_ENV?: string } } | undefined

let hasWarned = false

/**
 * On a server the default store is shared by all requests, so a source for one of them shows its params to the others.
 * That is a leak, so this warns in production too.
 */
export function warnOfSharedSource(source: Source | undefined, earlier: Source | undefined): void {
  if (typeof window !== 'undefined' || hasWarned || !source || source === noAddressBar || source === earlier) return
  // A script may well put the default store on one source in memory, and a test suite on one after another.
  const isRouter = !!source.wait
  const isOneOfMany = !!earlier && earlier !== noAddressBar
  const isTest = typeof process !== 'undefined' && process.env.NODE_ENV === 'test'
  if (!isRouter && (!isOneOfMany || isTest)) return
  hasWarned = true
  console.warn(
    'liveparams: on a server all requests share the default store, so after params.configure({ source }) one may read ' +
      "another's params. Make a store for each request, with createParams({ source }) or paramsFromRequest(request), " +
      'and give it to <ParamsProvider> or paramsPlugin.',
  )
}
