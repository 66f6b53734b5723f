import type { Param } from '../codecs/param.js'
import type { Issue } from '../codecs/problems.js'
import type { Change } from '../store/change.js'
import type { View } from '../store/view.js'

export interface Result {
  readonly value: unknown
  readonly issues: Issue[]
}

/** A change, with the param that asks for it. */
export interface ParamChange extends Change {
  readonly param: Param
}

/** What sets a handle on one param apart from one on a group. */
export interface Shape<R extends Result = Result> {
  readonly params: readonly Param[]
  /** The keys that wake it. None means any key. */
  readonly keys: readonly string[]
  /** Returns `earlier` if nothing that it read has changed. */
  read(view: View, earlier?: R): R
  changes(result: R, input: unknown): ParamChange[]
}
