import type { RawPair } from '../../query/pairs.js'
import { decodeText } from '../../query/percent.js'
import type { CodecDefinition, Wire } from '../codec.js'
import { gatherText } from '../gather.js'
import { refuse } from '../problems.js'
import { childFor, isScalar } from './shape.js'

/** A single value needs no more work, so it is a wire from the start. */
export type Node = Branch | Wire

// Short enough to count on from without rounding.
const INDEX = /^(?:0|[1-9]\d{0,14})$/
const NINE = 57

/** The index that a label spells, or -1. Most labels start with a letter, which is cheaper to see. */
export const indexIn = (label: string): number =>
  label.charCodeAt(0) <= NINE && INDEX.test(label) ? Number(label) : -1

/** A list or an object while its pairs are being gathered. Its codec, not the keys, says which of the two it is. */
export class Branch {
  readonly codec: CodecDefinition
  /** The values of the pairs whose keys end here. */
  texts: string[] | undefined
  /** The children, as long as their labels count up from 0, as those of most lists do. */
  items: Node[] | undefined
  /** The children otherwise. An index is then just a label, so `a[4000000000]` costs no more than `a[0]`. */
  named: Map<string, Node> | undefined
  /** Whether all that it holds is a lone `[]=`, which is how an empty object is written. */
  isBare = false
  /** The index that `[]` stands for. As in PHP, it is one past the highest so far. */
  private nextIndex = 0
  /** The child that the latest `[]` led to. */
  private appended: Node | undefined

  constructor(codec: CodecDefinition) {
    this.codec = codec
  }

  /** Adds a pair. The labels in `path` from `depth` on lead from this branch to its value. */
  add(path: readonly string[], depth: number, pair: RawPair): void {
    if (depth === path.length) {
      this.texts ??= []
      this.texts.push(decodeText(pair.raw))
      return
    }
    const label = path[depth]!
    const ownPair = depth + 1 === path.length ? pair : undefined
    this.isBare = !label && ownPair?.raw === '' && !this.nextIndex && !this.named

    let child: Node | undefined
    if (label || this.takesEmptyKey()) {
      const index = indexIn(label)
      child = this.get(label, index)
      if (child === undefined) child = this.grow(label, index, ownPair)
      else if (ownPair && typeof child === 'string') this.repeat(label, child, ownPair)
    } else {
      if (!hasRoom(this.appended, path, depth + 1)) this.appended = this.grow('', this.nextIndex, ownPair)
      child = this.appended
    }
    if (child instanceof Branch) child.add(path, depth + 1, pair)
  }

  get(label: string, index: number): Node | undefined {
    return this.named ? this.named.get(label) : index < 0 ? undefined : this.items?.[index]
  }

  private takesEmptyKey() {
    return this.codec.type === 'record' || (this.codec.props && childFor(this.codec, ''))
  }

  /** Takes a further pair for a single value. */
  private repeat(label: string, earlier: string, pair: RawPair): void {
    const text = gatherText(childFor(this.codec, label), earlier, pair)
    if (this.named) this.named.set(label, text)
    else if (this.items) this.items[Number(label)] = text
  }

  private grow(label: string, index: number, ownPair: RawPair | undefined): Node {
    const { type, item = this.codec } = this.codec
    if (type === 'array' && index < 0) refuse('a list index')
    let child: Node
    if (!this.named && index === this.nextIndex && (type === 'array' || type === 'untyped')) {
      child = nodeFor(item, ownPair)
      this.items ??= []
      this.items.push(child)
    } else {
      const name = index < 0 ? label : String(index)
      child = nodeFor(childFor(this.codec, name), ownPair)
      this.named ??= this.items ? new Map(this.items.map((each, place) => [String(place), each])) : new Map()
      this.named.set(name, child)
    }
    if (index >= this.nextIndex) this.nextIndex = index + 1
    return child
  }
}

function nodeFor(codec: CodecDefinition | undefined, ownPair: RawPair | undefined): Node {
  if (codec && !isScalar(codec)) return new Branch(codec)
  // Where a key goes on past a single value, the codec is handed an object, for it to refuse.
  return ownPair ? gatherText(codec, undefined, ownPair) : new Map()
}

/** As Rails reads them, `a[][x]=1&a[][y]=2` fill one item until a key comes again. */
function hasRoom(item: Node | undefined, path: readonly string[], depth: number): boolean {
  if (!(item instanceof Branch) || item.texts || depth === path.length) return false
  const next = item.get(path[depth]!, indexIn(path[depth]!))
  return next === undefined || hasRoom(next, path, depth + 1)
}
