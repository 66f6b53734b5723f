import { applyEdits, type Edit } from '../query/edit.js'
import { groupBy } from '../query/group-by.js'
import { joinPairs, MAX_QUERY_LENGTH, parsePairs, rootOf, type Pair } from '../query/pairs.js'
import { decodeText } from '../query/percent.js'

type Index = ReadonlyMap<string, readonly Pair[]>

/** One state of the query. It is parsed and indexed on first use, and once, however many read it. */
export interface View {
  readonly query: string
  /** Readers then leave the pairs alone, since parsing them could fill the heap. */
  readonly isTooLong: boolean
  pairs(): readonly Pair[]
  byKey(): Index
  byRoot(): Index
}

export function viewOf(query: string, known?: readonly Pair[]): View {
  let byKey: Index | undefined
  let byRoot: Index | undefined

  function pairs() {
    known ??= parsePairs(query)
    return known
  }

  return {
    query,
    isTooLong: query.length > MAX_QUERY_LENGTH,
    pairs,
    byKey() {
      byKey ??= groupBy(pairs(), pair => pair.key)
      return byKey
    },
    byRoot() {
      byRoot ??= groupBy(pairs(), pair => rootOf(pair.key))
      return byRoot
    },
  }
}

export function withEdits(view: View, edits: ReadonlyMap<string, Edit>): View {
  if (!edits.size) return view
  const pairs = applyEdits(view.pairs(), edits)
  return viewOf(joinPairs(pairs), pairs)
}

/** What follows `[]` is left out of the order, since there the place of a pair says which item it belongs to. */
const sortKeyOf = ({ key }: Pair) => key.split('[]')[0] as string

/** The same pairs in the order of their keys, by code unit, which is the same in every locale. */
export function sorted(view: View): View {
  const pairs = [...view.pairs()].sort(
    (a, b) => Number(sortKeyOf(a) > sortKeyOf(b)) - Number(sortKeyOf(a) < sortKeyOf(b)),
  )
  return viewOf(joinPairs(pairs), pairs)
}

export const textsOf = (pairs: readonly Pair[] = []): string[] => pairs.map(pair => decodeText(pair.raw))

/** Whether a key has the same values in two views, however they are spelled. */
export const agreeOn = (key: string, a: View, b: View): boolean =>
  JSON.stringify(textsOf(a.byKey().get(key))) === JSON.stringify(textsOf(b.byKey().get(key)))

/** The text under each root, less the pairs that a write left where they were, which are usually all but one. */
function textsByRoot(pairs: readonly Pair[], others: readonly Pair[]): Map<string, string> {
  const texts = new Map<string, string>()
  pairs.forEach((pair, index) => {
    if (pair === others[index]) return
    const root = rootOf(pair.key)
    texts.set(root, `${texts.get(root) ?? ''}&${pair.text}`)
  })
  return texts
}

export function changedRoots(before: View, after: View): string[] {
  const old = textsByRoot(before.pairs(), after.pairs())
  const next = textsByRoot(after.pairs(), before.pairs())
  return [...old.keys(), ...next.keys()].filter(root => old.get(root) !== next.get(root))
}
