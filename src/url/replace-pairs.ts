import { applyEdits, type Edit } from '../query/edit.js'
import { parsePairs, type Pair } from '../query/pairs.js'

/** The query text that takes the place of some keys. */
export interface Replacement {
  owns(key: string): boolean
  readonly text: string
}

/** Each text goes where the first of its old keys stood, or to the end. All other pairs keep their bytes and order. */
export function replacePairs(pairs: readonly Pair[], replacements: readonly Replacement[]): Pair[] {
  const edits = new Map<string, Edit>()
  for (const { owns, text } of replacements) {
    const edit = { pairs: parsePairs(text) }
    for (const { key } of pairs) if (owns(key)) edits.set(key, edit)
    for (const { key } of edit.pairs) edits.set(key, edit)
  }
  return applyEdits(pairs, edits)
}
