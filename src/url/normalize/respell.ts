import type { Param } from '../../codecs/param.js'
import type { Issue } from '../../codecs/problems.js'
import { joinPairs, parsePairs, type Pair } from '../../query/pairs.js'
import { replacePairs } from '../replace-pairs.js'
import { sorted } from './sort.js'

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** All that can be seen of an object. A Date or a URL shows its contents only through its methods. */
function contentsOf(value: object): unknown[] {
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)]
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  const prototype: unknown = Object.getPrototypeOf(value)
  if (!prototype || prototype === Object.prototype) return entries
  return [entries, String(value), (value as { toJSON?(): unknown }).toJSON?.()]
}

/** Unlike `sameData`, this looks into Dates, bytes, Maps and instances of the user's classes. */
function sameValue(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  const [first, second] = [contentsOf(a), contentsOf(b)]
  return first.length === second.length && first.every((item, index) => sameValue(item, second[index]))
}

/** The text that a store would write for what the pairs hold, unless something would be lost by it. */
function spellingOf(param: Param, pairs: readonly Pair[]): string | undefined {
  const issues: Issue[] = []
  const value = param.read(pairs, issues)
  if (issues.length) return undefined
  try {
    const text = param.write(value)
    // A codec may round as it writes, and a formatter may change a value each time that it is read.
    return sameValue(param.read(parsePairs(text), issues), value) && !issues.length ? text : undefined
  } catch {
    // A formatter can give a value that its codec cannot write.
    return undefined
  }
}

/** Drops defaults, replaces aliases and gives each value its one spelling. A param with an issue stays as it is. */
export function respell(pairs: readonly Pair[], params: readonly Param[]): Pair[] {
  const replacements = params.flatMap(param => {
    const own = pairs.filter(pair => param.owns(pair.key))
    const text = own.length ? spellingOf(param, own) : undefined
    // Pairs that are right stay in place. Gathering them again after a sort could give another order.
    const isRight = text === undefined || joinPairs(sorted(parsePairs(text))) === joinPairs(sorted(own))
    return isRight ? [] : { owns: param.owns, text }
  })
  return replacePairs(pairs, replacements)
}
