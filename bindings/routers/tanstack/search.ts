import { groupBy } from '../../../src/query/group-by.js'
import { parsePairs } from '../../../src/query/pairs.js'
import { decodeText, encodeText } from '../../../src/query/percent.js'

const textOf = (value: unknown) => (typeof value === 'object' ? JSON.stringify(value) : String(value))

/** Text becomes a number, a boolean or an object only if that is written as the same text again. */
function valueOf(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text)
    return value !== null && !Array.isArray(value) && textOf(value) === text ? value : text
  } catch {
    return text
  }
}

function parseSearch(search: string): Record<string, unknown> {
  const groups = groupBy(parsePairs(search.replace(/^\?/, '')), pair => pair.key)
  const entries = [...groups].map(([key, pairs]) => {
    const list = pairs.map(({ raw }) => valueOf(decodeText(raw)))
    return [key, list.length > 1 ? list : list[0]] as const
  })
  return Object.fromEntries(entries)
}

function stringifySearch(search: Record<string, unknown>): string {
  const pairs = Object.entries(search).flatMap(([key, value]) => {
    const items: unknown[] = !Array.isArray(value) ? [value] : value.length ? value : ['']
    return items.filter(item => item != null).map(item => `${encodeText(key)}=${encodeText(textOf(item))}`)
  })
  return pairs.length ? '?' + pairs.join('&') : ''
}

/**
 * Options that make TanStack Router write a query as the codecs read it: `tags=a&tags=b&q=1`, where its default is
 * `tags=["a","b"]&q="1"`.
 *
 * @example createRouter({ routeTree, ...plainSearch })
 */
export const plainSearch = { parseSearch, stringifySearch }
