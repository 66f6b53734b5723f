import type { Param } from '../codecs/param.js'
import type { Issue } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { joinPairs } from '../query/pairs.js'
import type { Change } from './change.js'
import { pairsOf, type View } from './view.js'

/** What one param read in one view. */
export interface Reading {
  readonly param: Param
  /** Its pairs as the query has them. */
  readonly raw: string | undefined
  readonly value: unknown
  /** The value as we would write it. Two values are equal when this is, whatever their type. */
  readonly text: string | undefined
  readonly issues: Issue[]
}

const isObject = (value: unknown) => typeof value === 'object' && value

function textOf(param: Param, value: unknown): string | undefined {
  try {
    return param.write(value)
  } catch {
    // A formatter may give a value that cannot be written back.
  }
}

/** Decodes only if the param's text changed, and keeps the earlier value if the new one equals it. */
export function readParam(param: Param, view: View, earlier?: Reading): Reading {
  const pairs = view.tooLong ? undefined : pairsOf(view, param)
  const raw = pairs && joinPairs(pairs)
  if (earlier?.param === param && earlier.raw === raw) return earlier

  const issues: Issue[] = []
  let value = param.read(pairs, issues)
  const text = textOf(param, value)
  // The earlier value is written anew, since it may have been changed in place or come from another declaration.
  const isEqual = (old: Reading) =>
    text === undefined ? sameData(value, old.value) : text === old.text && text === textOf(param, old.value)
  if (isObject(value) && isObject(earlier?.value) && isEqual(earlier!)) value = earlier!.value
  return { param, raw, value, text, issues }
}

const firstKey = (text = '') => text.split('=', 1)[0]

/** What it takes to get from a reading to a new value. Throws a `ParamError` if the codec refuses the value. */
export function changeTo({ param, raw, text: oldText, issues }: Reading, value: unknown): Change {
  const text = param.write(value)
  return { param, text, sameValue: text === oldText, sameForm: !issues.length && firstKey(raw) === firstKey(text) }
}
