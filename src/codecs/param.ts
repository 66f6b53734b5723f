import type { RawPair } from '../query/pairs.js'
import { encodeKeepingReserved, encodeText, hasBrokenUtf8 } from '../query/percent.js'
import { definitionOf, type Codec, type CodecDefinition, type Layout, type Wire } from './codec.js'
import { singleText } from './gather.js'
import { errorFor, MISSING, NOT_UTF8, ParamError, problemOf, TOO_LONG, type Issue, type Problem } from './problems.js'
import { sameData } from './same-data.js'

/** A codec bound to its key in a query. */
export interface Param extends Pick<Layout, 'keys' | 'owns'> {
  /** Its key in the schema. */
  readonly key: string
  /** The keys in the URL that a change of its value removes. */
  readonly resets: readonly string[]
  /** The value in the pairs that it owns, else the default. `undefined` stands for a query past the size limit. */
  read(pairs: readonly RawPair[] | undefined, issues: Issue[]): unknown
  /** The query text for a value, which is empty for a default. Throws a `ParamError`. */
  write(value: unknown): string
}

export const PATH_STYLES: readonly unknown[] = ['matrix', 'label', 'simple']

export function scalarLayout(name: string, codec: CodecDefinition): Layout {
  const prefix = encodeText(name) + '='
  const encode = codec.options.allowReserved ? encodeKeepingReserved : encodeText
  return {
    keys: [name],
    owns: key => key === name,
    read: pairs => singleText(codec, pairs),
    write: wire => prefix + encode(wire as string),
  }
}

/** Decodes as `codec.decode` does, but never throws. */
export function decodeWire(codec: CodecDefinition, wire: Wire | undefined, problems: Problem[]): unknown {
  try {
    return wire === undefined ? wire : codec.decode(wire, problems)
  } catch (error) {
    problems.push(problemOf(error, wire))
  }
}

/** Reports bytes that decoding turned into U+FFFD. The value stays, since the rest of it may be of use. */
function checkUtf8(pairs: readonly RawPair[], wire: Wire | undefined, problems: Problem[]): void {
  if (typeof wire === 'string' && !wire.includes('\uFFFD')) return
  if (pairs.some(pair => hasBrokenUtf8(pair.text ?? pair.raw))) problems.push(NOT_UTF8)
}

/** Writes a value, or throws a `ParamError` that names the key and the first part that is wrong. */
export function writeValue(key: string, codec: CodecDefinition, write: Layout['write'], value: unknown): string {
  const problems: Problem[] = []
  try {
    const wire = codec.encode(value, problems)
    if (!problems.length) return write(wire)
  } catch (error) {
    if (error instanceof ParamError && error.key === key) throw error
    problems.push(problemOf(error, value))
  }
  throw errorFor(key, problems[0]!)
}

export function bindParam(key: string, declared: Codec<unknown>): Param {
  const codec = definitionOf(declared, key)
  const { name = key, aliases = [], resets = [], required, writeDefault, style, default: fallback } = codec.options
  if (PATH_STYLES.includes(style)) throw errorFor(key, `: style ${style} is for paths; in a query use form`)
  if (!Array.isArray(resets)) throw errorFor(key, ': resets takes a list of keys')

  const layouts = [name, ...aliases].map(each => codec.layout?.(each) ?? scalarLayout(each, codec))
  const layout = layouts[0]!

  const omitsDefault = !required && !writeDefault && fallback != null
  let defaultText: string | undefined
  try {
    if (omitsDefault) defaultText = writeValue(key, codec, layout.write, fallback)
  } catch {
    // A default may lie outside the codec's limits, as '' does under a minLength.
  }

  /** The name wins over the aliases, and an earlier alias over a later one. */
  function readWire(pairs: readonly RawPair[], problems: Problem[]) {
    if (!aliases.length) return layout.read(pairs, problems)
    for (const each of layouts) {
      const own = pairs.filter(pair => each.owns(pair.key))
      if (own.length) return each.read(own, problems)
    }
  }

  return {
    key,
    resets,
    keys: layouts.flatMap(each => each.keys),
    owns: aliases.length ? urlKey => layouts.some(each => each.owns(urlKey)) : layout.owns,
    read(pairs, issues) {
      const problems: Problem[] = []
      const wire = pairs?.length ? readWire(pairs, problems) : undefined
      const value = decodeWire(codec, wire, problems)
      if (!pairs) problems.push(TOO_LONG)
      else if (value != null) checkUtf8(pairs, wire, problems)
      if (required && value == null && !problems.length) problems.push(MISSING)
      for (const problem of problems) issues.push({ key, message: name + problem })
      return value ?? (codec.copy ? codec.copy(fallback) : fallback)
    },
    write(value) {
      if (value == null || (omitsDefault && sameData(value, fallback))) return ''
      const text = writeValue(key, codec, layout.write, value)
      return text === defaultText ? '' : text
    },
  }
}
