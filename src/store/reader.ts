import type { Param } from '../codecs/param.js'
import type { Issue } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { joinPairs, parsePairs, type Pair } from '../query/pairs.js'
import type { Change } from './change.js'
import { isTooLong, type View } from './view.js'

/** What one param read in one view. */
export interface Reading {
  readonly param: Param
  readonly pairs: readonly Pair[]
  /** All the text that the reading depends on. */
  readonly raw: string
  readonly value: unknown
  /** The value as we would write it. Two values are equal when this is, whatever their type. */
  readonly text: string | undefined
  readonly issues: Issue[]
}

function textOf(param: Param, value: unknown): string | undefined {
  try {
    return param.write(value)
  } catch {
    // A formatter may give a value that cannot be written back.
  }
}

/** Decodes only if the param's text changed, and keeps the earlier value if the new one equals it. */
export function readParam(param: Param, view: View, earlier?: Reading): Reading {
  const pairs = view.pairs.filter(pair => param.owns(pair.key))
  const raw = isTooLong(view) ? view.query : joinPairs(pairs)
  if (earlier?.param === param && earlier.raw === raw) return earlier

  const issues: Issue[] = []
  const value = param.read(isTooLong(view) ? undefined : pairs, issues)
  const text = textOf(param, value)
  const old = earlier?.value
  // The old value is written anew, since it may have been changed in place or come from another declaration.
  const isSameObject =
    Object(value) === value &&
    Object(old) === old &&
    (text === undefined ? sameData(value, old) : text === earlier!.text && text === textOf(param, old))
  return { param, pairs, raw, value: isSameObject ? old : value, text, issues }
}

/** What it takes to get from a reading to a new value. Throws a `ParamError` if the codec refuses the value. */
export function changeTo({ param, pairs: old, text: oldText, issues }: Reading, value: unknown): Change {
  const text = param.write(value)
  const pairs = parsePairs(text)
  const sameKey = pairs[0] ? old.some(pair => pair.key === pairs[0]!.key) : !old.length
  return { param, old, pairs, sameValue: text === oldText, sameForm: sameKey && !issues.length }
}
