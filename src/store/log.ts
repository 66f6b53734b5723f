import type { SourceState } from '../history/source.js'
import type { StoreSettings } from './options.js'
import { visitOf, writesBehind } from './visit.js'

declare const process: { env: { NODE_ENV?: string } }

// By `%s`, since a query's own `%` would be taken for a format.
export const log = (text: string): void => console.log('liveparams: %s', text)

/** Empty in production, so that bundlers drop its calls. */
export function logOutsideChange(settings: StoreSettings, before: SourceState, now: SourceState): void {
  try {
    // Before its first read, a store is on no route.
    if (process.env.NODE_ENV !== 'production' && settings.debug && before.route) {
      const { route, query, traversed, entry } = now
      if (writesBehind(query, visitOf(entry))) return
      const move = entry === before.entry ? 'another script' : traversed ? 'Back or Forward' : 'a navigation'
      log(`${move} led to ${route}?${query}`)
    }
  } catch {
    // A page with no bundler has no `process`.
  }
}
