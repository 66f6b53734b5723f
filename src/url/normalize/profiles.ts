import { describe } from '../parse-url.js'
import { isOpaque, type Reference } from '../reference.js'
import type { NormalizeOptions, Switches } from './options.js'

export type IsOn = (name: keyof Switches) => boolean

function profileFor(reference: Reference, profile: NormalizeOptions['profile']): Switches {
  // In `data:` and `javascript:` URLs, what looks like a query or a fragment may be content.
  const hasParts = !isOpaque(reference)
  const careful = { removeDefaultPort: true, removeEmptyHash: hasParts, removeQueryNames: true }
  if (profile === 'careful') return careful

  const isMail = reference.protocol === 'mailto:'
  const usual = { ...careful, removeQueryOddities: hasParts, sortQueries: hasParts || isMail }
  if (profile === undefined) return usual
  if (profile !== 'common') throw new TypeError(`There is no profile ${profile}; use careful or common`)

  const isWeb = /^(https?:)?$/.test(reference.protocol)
  return {
    ...usual,
    plusQueries: isWeb,
    removeDirectoryIndex: isWeb,
    removeRootTrailingSlash: isWeb,
    removeWWW: isWeb,
    removeEmptyQueries: hasParts || isMail,
    removeEmptyQueryNames: isMail,
    removeEmptyQueryValues: isMail,
  }
}

/** Says of each switch whether it is on for this URL. A function is asked at most once. */
export function switchesFor(reference: Reference, options: NormalizeOptions): IsOn {
  const profile = profileFor(reference, options.profile)
  const given: Switches = {
    ...options,
    removeDirectoryIndex: options.removeDirectoryIndex ?? options.removeIndexFilename,
    removeEmptyDirectoryNames: options.removeEmptyDirectoryNames ?? options.removeEmptySegmentNames,
  }
  const answers: Switches = {}
  return name => {
    const chosen = answers[name] ?? given[name] ?? profile[name]
    const isOn = !!(typeof chosen === 'function' ? chosen(describe(reference)) : chosen)
    answers[name] = isOn
    return isOn
  }
}
