/** Names to match: a string matches the whole name, and a RegExp as it says. */
export type Names = readonly (string | RegExp)[]

// `search` ignores the `lastIndex` that a global RegExp carries from one `test` to the next.
export const isAmong = (name: string, names: Names): boolean =>
  names.some(each => (typeof each === 'string' ? each === name : name.search(each) >= 0))

/** Resolves `.` and `..`. A path that does not start at the root keeps each `..` that leads out of it. */
export function removeDotSegments(path: string): string {
  const isRooted = path.startsWith('/')
  const segments = path.slice(isRooted ? 1 : 0).split('/')
  const kept: string[] = []
  segments.forEach((segment, index) => {
    const dots = segment.replace(/%2e/gi, '.')
    if (dots !== '.' && dots !== '..') return kept.push(segment)
    if (dots === '..' && kept.length && kept.at(-1) !== '..') kept.pop()
    else if (dots === '..' && !isRooted) kept.push('..')
    if (index === segments.length - 1) kept.push('')
  })
  return isRooted ? '/' + kept.join('/') : path && joinRelative(kept)
}

/** A leading empty segment would make the path start at the root, or make it the empty path, which keeps the file. */
export const joinRelative = (segments: readonly string[]): string => (segments[0] ? '' : './') + segments.join('/')

/** The path up to and with its last slash. */
export const directoryOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1)

export function withoutDirectoryIndex(path: string, indexes: Names = ['index.html']): string {
  const directory = directoryOf(path)
  const file = path.slice(directory.length)
  return /^\.{0,2}$/.test(file) || !isAmong(file, indexes) ? path : directory || './'
}
