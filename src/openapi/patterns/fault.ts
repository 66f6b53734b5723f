import { isPattern } from '../shapes/shape.js'
import { mayFreeze } from './backtracking.js'
import { tokensOf } from './syntax.js'

const DELIMITED = /^\/.+\/[gimsuxy]*$|^(["'`])\^.*\1$/s

/** Outside Unicode mode JavaScript reads an escape that it does not know, such as Ruby's `\A`, as a plain letter. */
function hasForeignEscape(source: string): boolean {
  const rest = source.replace(/\\(?:[^a-zA-Z]|[bBdDfnrsStvwW]|c[a-zA-Z]|k<|x[\da-fA-F]{2}|u[\da-fA-F]{4})/g, '')
  return rest.includes('\\')
}

/** What JavaScript compiles, but does not read as Java, .NET, Python, Ruby or PCRE do. */
function isForeign(source: string, flags: string): boolean {
  if (flags.includes('v')) return false
  const tokens = tokensOf(source)
  const classes = tokens.filter(token => token.startsWith('[')).map(token => token.slice(1).replace(/\\./gs, '_'))
  const nestsClasses = tokens.includes(']') && classes.some(members => members.includes('['))
  return (
    nestsClasses ||
    classes.some(members => /[^&]&&[^&\]]|\[:[a-z]+:\]/.test(members)) ||
    (!flags.includes('u') && (hasForeignEscape(source) || /\{,\d+\}/.test(source)))
  )
}

function findFault(source: string, flags: string): string | undefined {
  if (!isPattern(source, flags) || isForeign(source, flags)) return "is not JavaScript's"
  if (DELIMITED.test(source)) return 'stands between slashes or quotes, which would count as part of it'
  if (mayFreeze(source, flags)) return 'could take too long on some text'
}

/** `requestUrl` runs on every change of a form, and meets the same patterns each time. */
const known = /* @__PURE__ */ new Map<string, string | undefined>()
const MAX_KNOWN = 500

/** Why a document's pattern is not fit to check a link's text, if it is not. */
export function faultOfPattern(source: string, flags = isPattern(source, 'u') ? 'u' : ''): string | undefined {
  const key = `${flags}/${source}`
  if (known.size > MAX_KNOWN) known.clear()
  if (!known.has(key)) known.set(key, findFault(source, flags))
  return known.get(key)
}
