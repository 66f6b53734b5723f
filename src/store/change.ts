import type { Edit } from '../query/edit.js'
import type { Pair } from '../query/pairs.js'
import type { View } from './view.js'

/** New pairs for one param, as a handle asks for them. */
export interface Change extends Edit {
  /** The key that the param is known by in the URL. */
  readonly key: string
  owns(key: string): boolean
  /** The pairs that it has now, pending ones included. */
  readonly old: readonly Pair[]
  /** Only a new value earns a history entry. Tidying removes bad text, an alias or a spelled-out default. */
  readonly effect: 'new value' | 'tidying' | 'none'
}

/** What some changes would lead to. `href` stops here, and `setValue` goes on to `commit`. */
export interface Draft {
  readonly view: View
  readonly edits: readonly { readonly change: Change; readonly keys: readonly string[] }[]
}

/** The keys that a change has to write. One with no effect still takes the place of its param's pending write. */
export function keysToWrite({ owns, old, pairs, effect }: Change, pendingKeys: readonly string[]): string[] {
  const pending = pendingKeys.filter(owns)
  if (effect === 'none' && !pending.length) return []
  return pending.concat(old.concat(pairs).map(pair => pair.key))
}
