import fc from 'fast-check'
import { formatQuery, parseQuery } from 'liveparams'

/** Reads a query with one codec, whose key is `p`. */
export function read(codec, query) {
  const { values, issues } = parseQuery({ p: codec }, `?${query}`)
  return { value: values.p, issues: issues.map(issue => issue.message) }
}

export const write = (codec, value) => formatQuery({ p: codec }, { p: value })

/** What `read` gives for text that it has no complaint about. */
export const accepted = value => ({ value, issues: [] })

export const holds = (property, numRuns = 200) => fc.assert(property, { seed: 3986, numRuns })

const SYNTAX = [...'&=?#+%,| .;/[]\'"\n\0', '[]', '[0]', '%20', '%2C', '%7C', '%7c', '%2E', '%5B', '%5D', '%25', '25']
const WORDS = ['__proto__', 'constructor', 'toString', 'length', '0', '1', 'a', 'p', 'é', '😀']

/** Well-formed Unicode, much of it made of what means something in a URL or in an object. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...SYNTAX, ...WORDS), maxLength: 5 }),
  fc.constantFrom('', ...SYNTAX, ...WORDS),
)
