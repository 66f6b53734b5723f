import type { Schema } from '../../codecs/codec.js'
import type { DefaultPorts } from '../authority.js'
import type { ParsedUrl } from '../parse-url.js'
import type { LinkOptions } from '../part.js'
import type { Names } from '../path.js'

/** On, off, or a function that decides from the URL as it was given. */
type Switch = boolean | ((url: ParsedUrl) => boolean)

export interface Switches {
  /** Writes a space in the query as `+`, in place of `%20`. */
  plusQueries?: Switch
  /** Removes the username and the password. */
  removeAuth?: Switch
  /** Removes a port that `defaultPorts` lists for the scheme. */
  removeDefaultPort?: Switch
  /** Removes a file name that `directoryIndexes` lists. */
  removeDirectoryIndex?: Switch
  /** `/a//b` becomes `/a/b`. */
  removeEmptyDirectoryNames?: Switch
  /** Removes a bare `#`. */
  removeEmptyHash?: Switch
  /** Removes a pair with no name and no value: `=`. */
  removeEmptyQueries?: Switch
  /** Removes a value that has no name: `=value`. */
  removeEmptyQueryNames?: Switch
  /** Removes a name that has no value: `name=` and `name`. Pass a `schema` to keep its empty lists and bare flags. */
  removeEmptyQueryValues?: Switch
  /** Removes the fragment, with any params in it. */
  removeHash?: Switch
  /** Removes the params that `queryNames` lists. On when `queryNames` is given. */
  removeQueryNames?: Switch
  /** Removes a bare `?`, each spare `&`, and the `=` before an empty value. */
  removeQueryOddities?: Switch
  /** `https://example.com/` becomes `https://example.com`. */
  removeRootTrailingSlash?: Switch
  /** `/docs/` becomes `/docs`. */
  removeTrailingSlash?: Switch
  /** `www.example.com` becomes `example.com`. */
  removeWWW?: Switch
  /** Sorts params by name, in code-unit order. The pairs of one name, its bracket keys included, keep their order. */
  sortQueries?: Switch
}

/** The options of `normalizeUrl`. Each one overrides the profile. */
export interface NormalizeOptions extends Switches, LinkOptions {
  /**
   * `'careful'` leaves the query alone, for servers that you do not know. `'common'` also removes `www.` and
   * `index.html`, for servers that you do. With neither, the query is sorted and tidied, and reads as it did.
   *
   * - Every profile turns on `removeDefaultPort`, `removeEmptyHash` and `removeQueryNames`.
   * - With no profile, and under `'common'`, `sortQueries` and `removeQueryOddities` are on too.
   * - `'common'` adds `removeEmptyQueries`. For `http:`, `https:` and relative URLs it adds `plusQueries`, `removeWWW`,
   *   `removeDirectoryIndex` and `removeRootTrailingSlash`, and for `mailto:` it adds `removeEmptyQueryNames` and
   *   `removeEmptyQueryValues`.
   *
   * No profile changes a `data:` or `javascript:` URL, whose `?` may be content.
   */
  profile?: 'careful' | 'common'
  /**
   * Writes these params as a store would: no defaults, no aliases, one spelling for each value, and none of the nested
   * keys that the codec does not declare. A param stays as it is if it has an issue, or if its codec would not read the
   * same value back. The `removeEmpty…` options pass over these params.
   *
   * With `part: 'hash'` or `'fragment'`, the schema applies there, and the query options apply there too.
   */
  schema?: Schema
  /**
   * Ports by scheme, as `{ redis: 6379 }`, in addition to those of `ftps`, `git`, `scp`, `sftp` and `ssh`. The ports
   * that `URL` knows are always removed.
   */
  defaultPorts?: DefaultPorts
  /** The file names for `removeDirectoryIndex`, as strings and RegExps. `['index.html']` unless given. */
  directoryIndexes?: Names
  /** Another name for `directoryIndexes`. */
  indexFilenames?: Names
  /** Another name for `removeDirectoryIndex`. */
  removeIndexFilename?: Switch
  /** Another name for `removeEmptyDirectoryNames`. */
  removeEmptySegmentNames?: Switch
  /** Params to remove, such as `[/^utm_/, 'fbclid']`. A name covers its bracket keys. */
  queryNames?: Names
  /** `false` also writes the result into the `URL` object that was given. */
  clone?: boolean
}

/** For the advice of development builds. */
export const OPTION_NAMES = [
  'plusQueries',
  'removeAuth',
  'removeDefaultPort',
  'removeDirectoryIndex',
  'removeEmptyDirectoryNames',
  'removeEmptyHash',
  'removeEmptyQueries',
  'removeEmptyQueryNames',
  'removeEmptyQueryValues',
  'removeHash',
  'removeQueryNames',
  'removeQueryOddities',
  'removeRootTrailingSlash',
  'removeTrailingSlash',
  'removeWWW',
  'sortQueries',
  'profile',
  'schema',
  'defaultPorts',
  'directoryIndexes',
  'indexFilenames',
  'removeIndexFilename',
  'removeEmptySegmentNames',
  'queryNames',
  'clone',
  'part',
  'stringify',
]
