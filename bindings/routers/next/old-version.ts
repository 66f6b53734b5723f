import { warnOfMissingMembers } from '../adapter/members.js'
import { nextWindow } from './internals.js'

const OLDEST = { major: 15, minor: 3 }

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
