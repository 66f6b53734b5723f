import { MAX_QUERY_LENGTH } from '../../query/pairs.js'
import type { Wire } from '../codec.js'
import { refuse } from '../problems.js'
import { encodeLabel } from './bracket-keys.js'
import type { Format } from './format.js'
import { checkDepth } from './shape.js'

/** Writes the styles that nest: brackets, and deepObject, which is the same with its brackets encoded. */
export function writeBrackets(encodedName: string, wire: Wire, { style, encode }: Format): string {
  const [open, close] = style === 'brackets' ? ['[', ']'] : ['%5B', '%5D']
  let query = ''

  function visit(key: string, node: Wire, depth: number) {
    checkDepth(depth)
    if (typeof node === 'string') {
      query += `${query && '&'}${key}=${encode(node)}`
      // Every pair repeats the keys above it, so a small value can make a huge query.
      if (query.length > MAX_QUERY_LENGTH) refuse(`a query of at most ${MAX_QUERY_LENGTH} characters`)
    } else if (Array.isArray(node)) {
      if (!node.length) visit(key, '', depth)
      const isFlat = node.every(item => typeof item === 'string')
      node.forEach((item, index) => visit(key + open + (isFlat ? '' : index) + close, item, depth + 1))
    } else {
      if (!node.size) visit(key + open + close, '', depth + 1)
      node.forEach((child, name) => visit(key + open + encodeLabel(name) + close, child, depth + 1))
    }
  }

  visit(encodedName, wire, 0)
  return query
}
