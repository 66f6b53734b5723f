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
  const unplaced = new Set(edits.values())
  const place = (edit: Edit) => (unplaced.delete(edit) ? edit.pairs.filter(pair => edits.get(pair.key) === edit) : [])
  const edited = pairs.flatMap(pair => (edits.has(pair.key) ? place(edits.get(pair.key)!) : pair))
  return edited.concat([...unplaced].flatMap(place))
}
