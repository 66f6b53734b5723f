import { joinRelative, removeDotSegments } from './path.js'
import { formatReference, type Reference } from './reference.js'

export interface SpellingOptions {
  /**
   * `'pathRelative'` is `../a/`, `'rootRelative'` is `/a/`, and `'shortest'`, the default, is the shorter of them. A
   * longer form is used where the chosen one cannot reach.
   */
  output?: 'shortest' | 'pathRelative' | 'rootRelative' | 'absolute'
  /** Writes another host under the same scheme as `//example.com/a`. True unless given. */
  schemeRelative?: boolean
  /** Writes `//example.com/?a` as `//example.com?a`, which is the same URL. True unless given. */
  removeRootTrailingSlash?: boolean
}

function pathBetween(from: string, to: string): string {
  const directories = removeDotSegments(from).split('/').slice(0, -1)
  const segments = to.split('/')
  let shared = 0
  while (shared < directories.length && shared < segments.length - 1 && directories[shared] === segments[shared]) {
    shared++
  }
  return joinRelative([...directories.slice(shared).map(() => '..'), ...segments.slice(shared)])
}

/** The ways in which a link to the target might be written, best first. Not all of them lead there. */
export function spellingsOf(base: Reference, target: Reference, options: SpellingOptions): string[] {
  const { output = 'shortest', schemeRelative = true, removeRootTrailingSlash = true } = options
  const local = (path: string, query: string | undefined) =>
    formatReference({ protocol: '', path, query, fragment: target.fragment })
  const fromRoot = target.path.startsWith('/') ? [local(target.path, target.query)] : []
  const fromHere = [
    // Browsers keep a base's bare `?` under a link with no path, and Node 20 drops it.
    ...(base.query === '' ? [] : [local('', undefined)]),
    ...(target.query === undefined ? [] : [local('', target.query)]),
    local(pathBetween(base.path, target.path), target.query),
  ]
  const onSite = {
    shortest: [...fromRoot, ...fromHere].sort((a, b) => a.length - b.length),
    pathRelative: [...fromHere, ...fromRoot],
    rootRelative: fromRoot,
    absolute: [],
  }
  if (!Object.hasOwn(onSite, output)) {
    throw new TypeError(`There is no output ${output}; use one of ${Object.keys(onSite).join(', ')}`)
  }

  const protocols = schemeRelative && output !== 'absolute' ? ['', target.protocol] : [target.protocol]
  const paths = removeRootTrailingSlash && target.authority && target.path === '/' ? ['', '/'] : [target.path]
  const whole = protocols.flatMap(protocol => paths.map(path => formatReference({ ...target, protocol, path })))
  return [...onSite[output], ...whole]
}
