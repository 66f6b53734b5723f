import type { Pair } from '../../query/pairs.js'
import { decodeText } from '../../query/percent.js'
import type { CodecDefinition, Wire } from '../codec.js'
import { problemOf, refuse, type Problem } from '../problems.js'
import { childFor, isScalar } from './shape.js'

// The pairs grow a tree in one pass. The codec, not the keys, says what is a list and what an object.

interface Branch {
  /** Missing under a key that the codec does not know. */
  readonly codec: CodecDefinition | undefined
  /** The values of the pairs whose keys end here. */
  raws: string[] | undefined
  children: Map<string, Branch> | undefined
  /** The index that `[]` stands for. As in PHP, it is one past the highest so far. */
  nextIndex: number
  /** The child that the latest `[]` led to. */
  appended: Branch | undefined
  /** Whether all that it holds is a lone `[]=`, which is how an empty object is written. */
  isBare: boolean
}

const branchFor = (codec: CodecDefinition | undefined): Branch => ({
  codec,
  raws: undefined,
  children: undefined,
  nextIndex: 0,
  appended: undefined,
  isBare: false,
})

// Short enough to count on from without rounding.
const INDEX = /^(?:0|[1-9]\d{0,14})$/

function childAt(branch: Branch, label: string): Branch {
  let child = branch.children?.get(label)
  if (child) return child
  if (INDEX.test(label)) branch.nextIndex = Math.max(branch.nextIndex, Number(label) + 1)
  else if (branch.codec!.type === 'array') refuse('a list index')
  child = branchFor(childFor(branch.codec!, label))
  branch.children ??= new Map()
  branch.children.set(label, child)
  return child
}

/** As Rails reads them, `a[][x]=1&a[][y]=2` fill one item until a key comes again. */
function hasRoom(item: Branch | undefined, path: readonly string[], from: number): item is Branch {
  if (!item?.children) return false
  for (let depth = from; depth < path.length; depth++) {
    item = item.children?.get(path[depth]!)
    if (!item) return true
  }
  return false
}

function append(branch: Branch, path: readonly string[], from: number): Branch {
  if (!hasRoom(branch.appended, path, from)) branch.appended = childAt(branch, String(branch.nextIndex))
  return branch.appended
}

const takesEmptyKey = (codec: CodecDefinition) => codec.type === 'record' || (codec.props && childFor(codec, ''))

function insert(branch: Branch, path: readonly string[], raw: string): void {
  for (let depth = 0; depth < path.length; depth++) {
    if (!branch.codec) return
    const label = path[depth]!
    branch.isBare = !branch.children && !label && !raw && depth === path.length - 1
    branch = label || takesEmptyKey(branch.codec) ? childAt(branch, label) : append(branch, path, depth + 1)
  }
  if (branch.raws) branch.raws.push(raw)
  else branch.raws = [raw]
}

/** Indexes only give the order, so `a[4000000000]` costs no more than `a[0]`. */
function listOf({ raws = [], children }: Branch): Wire[] {
  const list: Wire[] = raws.map(decodeText)
  for (const [, child] of children ? [...children].sort(([a], [b]) => Number(a) - Number(b)) : []) {
    const item = wireOf(child)
    if (item !== undefined) list.push(item)
  }
  return list
}

function mapOf(children: Map<string, Branch>): Wire | undefined {
  const map = new Map<string, Wire>()
  children.forEach((child, label) => {
    const item = wireOf(child)
    if (item !== undefined) map.set(label, item)
  })
  return map.size ? map : undefined
}

/** With no codec to ask, `a[0]&a[1]` is a list, while `a[10]&a[20]` is an object, whose keys would else be lost. */
const countsFromZero = (children: Map<string, Branch>) =>
  [...children.keys()].every(label => INDEX.test(label) && Number(label) < children.size)

/** Where the keys do not have the codec's shape, this gives a wire in the shape that they have, for it to refuse. */
function wireOf(branch: Branch): Wire | undefined {
  const { codec, raws, children } = branch
  if (!codec) return ''
  if (isScalar(codec)) return raws ? decodeText(raws[0]!) : new Map()
  if (!raws && !children) return undefined
  const loneRaw = !children && raws!.length === 1 ? raws![0] : undefined
  if (codec.type === 'array') return loneRaw === '' ? [] : listOf(branch)
  if (codec.type === 'untyped') {
    if (loneRaw !== undefined) return decodeText(loneRaw)
    return !children || countsFromZero(children) ? listOf(branch) : mapOf(children)
  }
  if (!children) return decodeText(raws![0]!) || undefined
  return branch.isBare ? new Map() : mapOf(children)
}

/** Reads pairs in the styles that nest. `pathOf` cuts a key into the labels that lead from the codec to its value. */
export function readBrackets(
  pairs: readonly Pair[],
  pathOf: (key: string) => string[],
  codec: CodecDefinition,
  problems: Problem[],
): Wire | undefined {
  const root = branchFor(codec)
  for (const { key, raw } of pairs) {
    try {
      insert(root, pathOf(key), raw)
    } catch (error) {
      problems.push(problemOf(error, key))
    }
  }
  return wireOf(root)
}
