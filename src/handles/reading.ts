import type { Param } from '../codecs/param.js'
import type { Issue } from '../codecs/problems.js'
import { sameData } from '../codecs/same-data.js'
import { joinPairs, parsePairs, rootOf, type Pair } from '../query/pairs.js'
import type { View } from '../store/view.js'
import { looksAlike } from './looks-alike.js'
import type { ParamChange } from './shape.js'
import { writeWithAdvice } from './write-with-advice.js'

/** What one param read in one view. */
export interface Reading {
  readonly param: Param
  /** Its pairs. Left out past the size limit, where nothing is read. */
  readonly pairs: readonly Pair[] | undefined
  /** All the text that the reading depends on. */
  readonly raw: string
  readonly value: unknown
  /** The value as we would write it. Two values are equal when this is, whatever their type. */
  readonly text: string | undefined
  readonly issues: Issue[]
}

/** By the view's index, so that any number of handles cost one scan of the query. */
export function pairsOf({ keys, owns }: Pick<Param, 'keys' | 'owns'>, view: View): Pair[] {
  const isOwn = (pair: Pair) => owns(pair.key)
  const under = (root: string) => view.byRoot().get(root)?.filter(isOwn) ?? []
  const [first, second] = keys
  if (first === undefined) return view.pairs().filter(isOwn)
  return second === undefined ? under(rootOf(first)) : [...new Set(keys.map(rootOf))].flatMap(under)
}

function textOf(param: Param, value: unknown): string | undefined {
  try {
    return param.write(value)
  } catch {
    // A formatter may give a value that cannot be written back.
  }
}

/** Whether an earlier object can stand for a new one, so that whoever compares by identity sees no change. */
function canStandFor(earlier: Reading, { param, pairs, value, text }: Reading): boolean {
  const old = earlier.value
  if (Object(value) !== value || Object(old) !== old) return false
  if (text === undefined) return sameData(value, old)
  // The old value is written anew, since it may have been changed in place or come from another declaration.
  if (text !== earlier.text || text !== textOf(param, old)) return false
  if (earlier.param === param) return true
  // A new declaration may make more of the same text, or look it up elsewhere: it then gives one object each time.
  return looksAlike(value, old) && (!pairs?.length || param.read(pairs, []) !== value)
}

/** Decodes only if the param's text changed, and keeps the earlier value if the new one equals it. */
export function readParam(param: Param, view: View, earlier?: Reading): Reading {
  const pairs = view.isTooLong ? undefined : pairsOf(param, view)
  const raw = pairs ? joinPairs(pairs) : view.query
  if (earlier?.param === param && earlier.raw === raw) return earlier

  const issues: Issue[] = []
  const value = param.read(pairs, issues)
  const reading = { param, pairs, raw, value, text: textOf(param, value), issues }
  return earlier && canStandFor(earlier, reading) ? { ...reading, value: earlier.value } : reading
}

/** What it takes to get from a reading to a new value. Throws a `ParamError` if the codec refuses the value. */
export function changeTo(reading: Reading, value: unknown): ParamChange {
  const { param, raw, issues } = reading
  const old = reading.pairs ?? parsePairs(raw).filter(pair => param.owns(pair.key))
  const text = writeWithAdvice(param, value)
  const pairs = parsePairs(text)
  const [first] = pairs
  const isTidy = !issues.length && (first ? old.some(pair => pair.key === first.key) : !old.length)
  // Removing a default that is spelled out, as `writeDefault` has it, leaves the value as it is.
  const textOnceWritten = text || textOf(param, param.read([], []))
  const effect = textOnceWritten !== reading.text ? 'new value' : isTidy ? 'none' : 'tidying'
  return { param, key: param.keys[0] ?? '', owns: param.owns, old, pairs, effect }
}
