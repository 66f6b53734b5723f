import type { CodecDefinition, Wire } from '../codecs/codec.js'
import { problemOf, type Problem } from '../codecs/problems.js'
import { escapeFor } from '../codecs/styles/escape.js'
import { flatPairs, readFlat } from '../codecs/styles/flat.js'
import type { Format } from '../codecs/styles/format.js'
import { isScalar } from '../codecs/styles/shape.js'
import { parsePair, type RawPair } from '../query/pairs.js'
import { decodeText, escapeOf } from '../query/percent.js'

// matrix, label and simple are the pairs of the form style with other punctuation.

const PUNCTUATION = {
  matrix: { prefix: ';', separator: ';' },
  label: { prefix: '.', separator: '.' },
  simple: { prefix: '', separator: ',' },
}

const punctuationOf = ({ style }: Format) => PUNCTUATION[style as keyof typeof PUNCTUATION]

const dotEscape = /* @__PURE__ */ escapeFor('.')

const separatesByDots = ({ style, explode }: Format) => style === 'label' && explode

function mapTexts(wire: Wire, convert: (text: string) => string): Wire {
  if (typeof wire === 'string') return wire
  if (Array.isArray(wire)) return wire.map(item => convert(item as string))
  return new Map([...wire].map(([key, item]) => [convert(key), convert(item as string)]))
}

export function writePathStyle(name: string, wire: Wire, format: Format): string {
  const { prefix, separator } = punctuationOf(format)
  const isMatrix = format.style === 'matrix'
  const showsKeys = isMatrix || (format.explode && wire instanceof Map && wire.size > 0)
  // Even under `allowReserved`, no value may end its segment or pass for the style's own punctuation.
  const unsafe = typeof wire === 'string' && !isMatrix ? /[/?]/g : /[/?;,]/g
  const encode = (text: string) => format.encode(text).replace(unsafe, escapeOf)

  const pairs = flatPairs(name, separatesByDots(format) ? mapTexts(wire, dotEscape.apply) : wire, { ...format, encode })
  const spell = ([key, raw]: [string, string]) => (!showsKeys ? raw : isMatrix && !raw ? key : `${key}=${raw}`)
  return prefix + pairs.map(spell).join(separator)
}

function pairsOf(name: string, body: string, format: Format, codec: CodecDefinition): RawPair[] {
  const parts = body.split(punctuationOf(format).separator)
  const isExplodedObject = format.explode && !isScalar(codec) && codec.type !== 'array'
  if (isExplodedObject) return parts.map(parsePair)
  if (format.style === 'matrix') return parts.map(parsePair).filter(pair => pair.key === name)
  return (format.explode && !isScalar(codec) ? parts : [body]).map(raw => ({ key: name, raw }))
}

export function readPathStyle(
  name: string,
  text: string,
  format: Format,
  codec: CodecDefinition,
  problems: Problem[],
): Wire | undefined {
  const { prefix } = punctuationOf(format)
  if (!text.startsWith(prefix)) {
    return text ? void problems.push(problemOf(`expected text that starts with "${prefix}"`, text)) : undefined
  }
  if (!isScalar(codec) && codec.type !== 'array' && text === writePathStyle(name, new Map(), format)) return new Map()

  // In a path a plus is a plus.
  const pairs = pairsOf(name, text.slice(prefix.length).replaceAll('+', '%2B'), format, codec)
  if (!pairs.length) return undefined
  if (isScalar(codec)) return decodeText(pairs[0]!.raw)
  if (!separatesByDots(format)) return readFlat(pairs, format, codec, problems)

  const unescaped = pairs.map(pair => ({ ...pair, key: dotEscape.undo(pair.key) }))
  const wire = readFlat(unescaped, format, codec, problems)!
  return wire instanceof Map
    ? new Map([...wire].map(([key, item]) => [key, dotEscape.undo(item as string)]))
    : mapTexts(wire, dotEscape.undo)
}
