import type { Pair } from './pairs.js'

/** The pairs that take the place of one param's keys. */
export interface Edit {
  readonly pairs: readonly Pair[]
}

/**
 * Replaces the keys of `edits`, and keeps the bytes and order of all other pairs. An edit's pairs go where its first
 * old key stood, or to the end. Where two edits hold one key, the map says whose it is.
 */
export function applyEdits(pairs: readonly Pair[], edits: ReadonlyMap<string, Edit>): Pair[] {
  const edited: Pair[] = []
  const placed = new Set<Edit>()
  function place(edit: Edit) {
    if (placed.has(edit)) return
    placed.add(edit)
    edit.pairs.forEach(pair => edits.get(pair.key) === edit && edited.push(pair))
  }
  pairs.forEach(pair => {
    const edit = edits.get(pair.key)
    if (edit) place(edit)
    else edited.push(pair)
  })
  edits.forEach(place)
  return edited
}
