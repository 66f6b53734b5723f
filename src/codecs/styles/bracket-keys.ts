import { encodeText } from '../../query/percent.js'
import { refuse } from '../problems.js'
import { escapeFor } from './escape.js'
import { checkDepth } from './shape.js'

const bracketEscape = /* @__PURE__ */ escapeFor('[', ']')

/** The text that stands between brackets for a property's name. */
export const encodeLabel = (name: string): string => encodeText(bracketEscape.apply(name))

export const unescapeLabel = (label: string): string => bracketEscape.undo(label)

/** Adds the labels that a key holds from `start` on to a path: `b` and the empty one for `a[b][]`. */
export function pathOf(key: string, start: number, path: string[] = []): string[] {
  const hasEscapes = key.includes('%')
  for (let depth = 1; start < key.length; depth++) {
    const end = key.indexOf(']', start)
    if (key[start] !== '[' || end < 0) refuse('a key with matching brackets')
    checkDepth(depth)
    const label = key.slice(start + 1, end)
    path.push(hasEscapes ? unescapeLabel(label) : label)
    start = end + 1
  }
  return path
}
