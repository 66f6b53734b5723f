import { searchPart } from '../../../src/query/address.js'
import type { Place } from '../adapter/driver.js'
import { warnOfMissingMembers } from '../adapter/members.js'

const OLDEST = { major: 15, minor: 3 }

/** Next.js keeps its running router here, of either kind, from just before it hydrates. */
export const nextWindow = <Router>(): { router?: Router; version?: string } => (window as { next?: object }).next ?? {}

/** Known before any script runs. A move from one kind of router to the other loads a new document. */
export const isPagesRouter = (): boolean => !!document.getElementById('__NEXT_DATA__')

/** The place in the address bar. Its route has the base path and the locale in it. */
export function placeInAddressBar(arrival?: Pick<Place, 'newEntry' | 'traversed'>): Place {
  const { query, route, withQuery } = searchPart(location.pathname + location.search + location.hash)
  return { ...arrival, id: {}, route, query, href: withQuery }
}

/** For development builds. */
export function warnOfOldNext(router: object, members: string[]): void {
  const needed = `Next.js ${OLDEST.major}.${OLDEST.minor} or later`
  const { version = '' } = nextWindow()
  const [major = NaN, minor = NaN] = version.split('.').map(Number)
  if (major < OLDEST.major || (major === OLDEST.major && minor < OLDEST.minor)) {
    console.warn(`liveparams: this is Next.js ${version}, under which writes may be lost. The adapter needs ${needed}.`)
  } else {
    warnOfMissingMembers(router, members, needed)
  }
}
