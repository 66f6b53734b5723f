import type { RawPair } from '../../query/pairs.js'
import type { CodecDefinition, Wire } from '../codec.js'
import { problemOf, type Problem } from '../problems.js'
import { Branch, indexIn, type Node } from './branch.js'

function listOf({ texts, items = [], named }: Branch): Wire[] {
  const list: Wire[] = texts ?? []
  const nodes = named ? [...named].sort(([a], [b]) => Number(a) - Number(b)).map(([, node]) => node) : items
  for (const node of nodes) {
    const item = wireOf(node)
    if (item !== undefined) list.push(item)
  }
  return list
}

/** Finishes the children in place, which saves a second Map for each object. */
function mapOf(named: Map<string, Node>): Wire | undefined {
  for (const [label, node] of named) {
    if (!(node instanceof Branch)) continue
    const item = wireOf(node)
    if (item === undefined) named.delete(label)
    else named.set(label, item)
  }
  return named.size ? (named as Wire) : undefined
}

/** With no codec to ask, `a[1]&a[0]` is a list, while `a[10]&a[20]` is an object, whose keys would else be lost. */
function countsFromZero(named: Map<string, Node>): boolean {
  for (const label of named.keys()) if (indexIn(label) < 0 || Number(label) >= named.size) return false
  return true
}

/** Where the keys do not have the codec's shape, this gives a wire in the shape that they have, for it to refuse. */
function wireOf(node: Node): Wire | undefined {
  if (!(node instanceof Branch)) return node
  const { codec, texts, items, named } = node
  if (!texts && !items && !named) return undefined
  const loneText = !items && !named && texts!.length === 1 ? texts![0] : undefined
  if (codec.type === 'array') return loneText === '' ? [] : listOf(node)
  if (codec.type === 'untyped') return loneText ?? (!named || countsFromZero(named) ? listOf(node) : mapOf(named))
  if (!named) return texts![0] || undefined
  return node.isBare ? new Map() : mapOf(named)
}

/** Reads pairs in the styles that nest. `pathOf` cuts a key into the labels that lead from the codec to its value. */
export function readBrackets(
  pairs: readonly RawPair[],
  pathOf: (key: string) => string[],
  codec: CodecDefinition,
  problems: Problem[],
): Wire | undefined {
  const root = new Branch(codec)
  let path: string[] = []
  let pathKey: string | undefined
  for (const pair of pairs) {
    const { key } = pair
    try {
      // The items of `ids[]` all have one key.
      if (key !== pathKey) path = pathOf(key)
      pathKey = key
      root.add(path, 0, pair)
    } catch (error) {
      problems.push(problemOf(error, key))
    }
  }
  return wireOf(root)
}
