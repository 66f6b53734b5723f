import { groupBy } from '../../query/group-by.js'
import type { RawPair } from '../../query/pairs.js'
import { decodeText, encodeText } from '../../query/percent.js'
import type { CodecDefinition, Wire } from '../codec.js'
import { singleText } from '../gather.js'
import { problemOf, type Problem } from '../problems.js'
import { joinItems, splitItems } from './delimiters.js'
import type { Format } from './format.js'
import { childFor } from './shape.js'

// The styles that hold one level: form and its delimited variants. The path styles are respellings of form.

/** The encoded keys and values of a wire in a flat style. An empty list or object is one pair with no value. */
export function flatPairs(name: string, wire: Wire, format: Format): [key: string, raw: string][] {
  const key = encodeText(name)
  if (typeof wire === 'string') return [[key, format.encode(wire)]]
  if (Array.isArray(wire)) {
    const items = wire as string[]
    if (format.explode && items.length) return items.map(item => [key, format.encode(item)])
    return [[key, joinItems(items, format)]]
  }
  if (format.explode && wire.size) return [...wire].flatMap(([prop, value]) => flatPairs(prop, value, format))
  return [[key, joinItems([...wire].flat() as string[], format)]]
}

const LIST_SUFFIX = /\[(\d*)\]$/

/** Whether a key is `name`, `name[]` or `name[0]`: the forms that every list is read in. */
export const isListKey = (key: string, name: string): boolean =>
  key === name || (key.startsWith(name) && LIST_SUFFIX.exec(key)?.index === name.length)

/** Pairs with no index follow those that have one. */
function inIndexOrder(pairs: readonly RawPair[]): readonly RawPair[] {
  if (pairs.every(pair => pair.key === pairs[0]!.key)) return pairs
  return pairs
    .map(pair => ({ pair, index: Number(LIST_SUFFIX.exec(pair.key)?.[1] || Number.MAX_VALUE) }))
    .sort((a, b) => a.index - b.index)
    .map(({ pair }) => pair)
}

function readList(pairs: readonly RawPair[], format: Format, codec: CodecDefinition): string[] {
  if (pairs.length === 1 && !pairs[0]!.raw) return []
  if (format.explode) return inIndexOrder(pairs).map(pair => decodeText(pair.raw))
  if (pairs.length === 1) return splitItems(pairs[0]!.raw, format, codec)
  return inIndexOrder(pairs).flatMap(pair => splitItems(pair.raw, format, codec))
}

function readExplodedObject(pairs: readonly RawPair[], format: Format, codec: CodecDefinition): Wire {
  const groups = groupBy(pairs, ({ key }) => (childFor(codec, key) ? key : key.replace(LIST_SUFFIX, '')))
  const wire = new Map<string, Wire>()
  groups.forEach((own, name) => {
    const child = childFor(codec, name)
    wire.set(name, child?.type === 'array' ? readList(own, format, child) : singleText(child, own))
  })
  return wire
}

/** Reads a list or an object from its pairs, of which there is at least one. */
export function readFlat(
  pairs: readonly RawPair[],
  format: Format,
  codec: CodecDefinition,
  problems: Problem[],
): Wire | undefined {
  if (codec.type === 'array') return readList(pairs, format, codec)
  if (format.explode) return readExplodedObject(pairs, format, codec)

  const { raw } = pairs[0]!
  if (!raw) return undefined
  const texts = splitItems(raw, format, codec)
  if (texts.length % 2) return void problems.push(problemOf('expected a value after each key', decodeText(raw)))
  const wire = new Map<string, Wire>()
  for (let index = 0; index < texts.length; index += 2) {
    if (!wire.has(texts[index]!)) wire.set(texts[index]!, texts[index + 1]!)
  }
  return wire
}
