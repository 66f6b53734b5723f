import type { Pair } from '../../query/pairs.js'
import { decodeText, encodeText } from '../../query/percent.js'
import type { CodecDefinition, Wire } from '../codec.js'
import { problemOf, refuse, type Problem } from '../problems.js'
import { escapeFor } from './escape.js'
import type { Format } from './format.js'
import { childFor, groupBy, isScalar, MAX_DEPTH } from './shape.js'

// The styles that nest: brackets, and deepObject, which is the same with its brackets encoded.

const TOO_DEEP = `at most ${MAX_DEPTH} levels of nesting`
const INDEX = /^\d+$/

export const keyEscape = /* @__PURE__ */ escapeFor('[', ']')

export function writeBrackets(name: string, wire: Wire, { style, encode }: Format): string {
  const [open, close] = style === 'brackets' ? ['[', ']'] : ['%5B', '%5D']
  const pairs: string[] = []

  function visit(key: string, node: Wire, depth: number) {
    if (depth > MAX_DEPTH) refuse(TOO_DEEP)
    const visitChild = (segment: string | number, child: Wire) => visit(key + open + segment + close, child, depth + 1)
    if (typeof node === 'string') pairs.push(`${key}=${encode(node)}`)
    else if (!Array.isArray(node)) {
      if (!node.size) visitChild('', '')
      node.forEach((child, prop) => visitChild(encodeText(keyEscape.apply(prop)), child))
    } else if (!node.length) pairs.push(key + '=')
    else {
      const isFlat = node.every(item => typeof item === 'string')
      node.forEach((item, index) => visitChild(isFlat ? '' : index, item))
    }
  }

  visit(encodeText(name), wire, 0)
  return pairs.join('&')
}

/** A pair with its key cut into segments: `a[b][]` is `b` and the empty one. */
interface Leaf {
  readonly path: readonly string[]
  readonly raw: string
}

function pathOf(key: string, start: number): string[] {
  const path: string[] = []
  while (start < key.length) {
    const end = key.indexOf(']', start)
    if (key[start] !== '[' || end < 0) refuse('a key with matching brackets')
    if (path.push(key.slice(start + 1, end)) > MAX_DEPTH) refuse(TOO_DEEP)
    start = end + 1
  }
  return path
}

/** Reads the pairs whose keys are `name` or start with `name[`. The codec says what is a list and what an object. */
export function readBrackets(
  name: string,
  pairs: readonly Pair[],
  codec: CodecDefinition,
  problems: Problem[],
): Wire | undefined {
  const leaves: Leaf[] = []
  for (const { key, raw } of pairs) {
    try {
      leaves.push({ path: pathOf(key, name.length), raw })
    } catch (error) {
      problems.push(problemOf(error, key))
    }
  }
  return leaves.length ? build(leaves, 0, codec) : undefined
}

/** Where the keys do not have the codec's shape, this gives a wire in the shape that they have, for it to refuse. */
function build(leaves: Leaf[], depth: number, codec: CodecDefinition): Wire | undefined {
  const endsHere = (leaf: Leaf) => leaf.path.length <= depth
  const text = leaves.find(endsHere)
  if (isScalar(codec)) return text ? decodeText(text.raw) : new Map()

  const looksLikeList = () => leaves.every(({ path }) => !path[depth] || INDEX.test(path[depth]))
  if (codec.type === 'untyped' && text && leaves.length === 1) return decodeText(text.raw)
  if (codec.type === 'array' || (codec.type === 'untyped' && looksLikeList())) {
    if (text && !text.raw && leaves.length === 1) return []
    return buildList(leaves, depth, codec.item ?? codec)
  }

  const nested = text ? leaves.filter(leaf => !endsHere(leaf)) : leaves
  if (!nested.length) return decodeText(text!.raw) || undefined
  const wire = new Map<string, Wire>()
  const [first] = nested as [Leaf]
  const marksEmpty = nested.length === 1 && !first.raw && first.path.length === depth + 1 && !first.path[depth]
  if (marksEmpty) return wire
  groupBy(nested, leaf => leaf.path[depth]!).forEach((own, segment) => {
    const key = segment.includes('%') ? keyEscape.undo(segment) : segment
    const child = childFor(codec, key)
    const value = child && build(own, depth + 1, child)
    if (value !== undefined) wire.set(key, value)
  })
  return wire
}

/** Indexes only give the order, so `a[4000000000]` costs no more than `a[0]`. */
function buildList(leaves: Leaf[], depth: number, item: CodecDefinition): Wire[] {
  const labelled = [...groupBy(leaves, leaf => leaf.path[depth] ?? '')]
  const indexed = labelled.filter(([label]) => INDEX.test(label)).sort(([a], [b]) => Number(a) - Number(b))
  const appended = labelled.find(([label]) => !label)?.[1] ?? []
  const groups = [...indexed.map(([, own]) => own), ...splitAppended(appended, depth)]
  const items = groups.map(own => build(own, depth + 1, item)).filter(wire => wire !== undefined)
  // `a[x]=1` is no item. It goes on as a list of the wrong depth would, so that it is reported.
  const strays = labelled.filter(([label]) => label && !INDEX.test(label))
  return items.concat(strays.map(([label]) => (isScalar(item) ? new Map() : `[${label}]`)))
}

/** As Rails reads them, `a[][x]=1&a[][y]=2` fill one item until a key comes again. */
function splitAppended(leaves: Leaf[], depth: number): Leaf[][] {
  const groups: Leaf[][] = []
  const seen = new Set<string>()
  for (const leaf of leaves) {
    const rest = leaf.path.length > depth + 1 ? leaf.path.slice(depth + 1).join(']') + ']' : ''
    if (!rest || !seen.size || (seen.has(rest) && leaf.path.at(-1))) {
      groups.push([])
      seen.clear()
    }
    groups.at(-1)!.push(leaf)
    if (rest) seen.add(rest)
  }
  return groups
}
