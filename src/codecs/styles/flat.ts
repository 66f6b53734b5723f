import type { Pair } from '../../query/pairs.js'
import { decodeText, encodeText } from '../../query/percent.js'
import type { CodecDefinition, Style, Wire } from '../codec.js'
import { problemOf, type Problem } from '../problems.js'
import { escapeFor } from './escape.js'
import type { Format } from './format.js'
import { childFor, groupBy, holdsNoComma } from './shape.js'

// The styles that hold one level: form and its delimited variants. The path styles are respellings of form.

const DELIMITED = {
  spaceDelimited: { encoded: '%20', pattern: /%20|[+ ]/, escape: /* @__PURE__ */ escapeFor(' ') },
  pipeDelimited: { encoded: '%7C', pattern: /%7C|\|/i, escape: /* @__PURE__ */ escapeFor('|') },
}

const delimiterOf = (style: Style) => (DELIMITED as Partial<Record<Style, typeof DELIMITED.pipeDelimited>>)[style]

function join(items: string[], { style, encode }: Format): string {
  const delimiter = delimiterOf(style)
  if (delimiter) return items.map(item => encode(delimiter.escape.apply(item))).join(delimiter.encoded)
  // `allowReserved` would leave a comma in the data looking like a separator.
  return items.map(item => encode(item).replaceAll(',', '%2C')).join(',')
}

function split(raw: string, { style }: Format, codec: CodecDefinition): string[] {
  const delimiter = delimiterOf(style)
  if (delimiter) return raw.split(delimiter.pattern).map(item => delimiter.escape.undo(decodeText(item)))
  return raw.split(/%2C/i.test(raw) && holdsNoComma(codec) ? /,|%2C/i : ',').map(decodeText)
}

/** The encoded keys and values of a wire in a flat style. An empty list or object is one pair with no value. */
export function flatPairs(name: string, wire: Wire, format: Format): [key: string, raw: string][] {
  const key = encodeText(name)
  if (typeof wire === 'string') return [[key, format.encode(wire)]]
  if (Array.isArray(wire)) {
    const items = wire as string[]
    return format.explode && items.length ? items.map(item => [key, format.encode(item)]) : [[key, join(items, format)]]
  }
  if (format.explode && wire.size) return [...wire].flatMap(([prop, value]) => flatPairs(prop, value, format))
  return [[key, join([...wire].flat() as string[], format)]]
}

const indexOf = ({ key }: Pair) => Number(/\[(\d+)\]$/.exec(key)?.[1] ?? Number.MAX_VALUE)

function readList(pairs: readonly Pair[], format: Format, codec: CodecDefinition): string[] {
  if (pairs.length === 1) {
    const { raw } = pairs[0]!
    if (!raw) return []
    return format.explode ? [decodeText(raw)] : split(raw, format, codec)
  }
  const ordered = pairs.some(pair => pair.key !== pairs[0]!.key)
    ? pairs
        .map(pair => [indexOf(pair), pair] as const)
        .sort(([a], [b]) => a - b)
        .map(([, pair]) => pair)
    : pairs
  return format.explode
    ? ordered.map(pair => decodeText(pair.raw))
    : ordered.flatMap(pair => split(pair.raw, format, codec))
}

/** Whether a key is `name`, `name[]` or `name[0]`: the forms that every list is read in. */
export const isListKey = (key: string, name: string): boolean =>
  key === name || (key.startsWith(name) && /^\[\d*\]$/.test(key.slice(name.length)))

function readExplodedObject(pairs: readonly Pair[], format: Format, codec: CodecDefinition): Wire {
  const nameOf = ({ key }: Pair) => (childFor(codec, key) ? key : key.replace(/\[\d*\]$/, ''))
  const wire = new Map<string, Wire>()
  groupBy(pairs, nameOf).forEach((own, name) => {
    const child = childFor(codec, name)
    if (child) wire.set(name, child.type === 'array' ? readList(own, format, child) : decodeText(own[0]!.raw))
  })
  return wire
}

/** Reads a list or an object from its pairs, of which there is at least one. */
export function readFlat(
  pairs: readonly Pair[],
  format: Format,
  codec: CodecDefinition,
  problems: Problem[],
): Wire | undefined {
  if (codec.type === 'array') return readList(pairs, format, codec)
  if (format.explode) return readExplodedObject(pairs, format, codec)

  const { raw } = pairs[0]!
  if (!raw) return undefined
  const texts = split(raw, format, codec)
  if (texts.length % 2) return void problems.push(problemOf('expected a value after each key', decodeText(raw)))
  const wire = new Map<string, Wire>()
  for (let index = 0; index < texts.length; index += 2) {
    if (!wire.has(texts[index]!)) wire.set(texts[index]!, texts[index + 1]!)
  }
  return wire
}
