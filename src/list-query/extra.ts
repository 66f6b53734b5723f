import { asCodec, definitionOf, type Codec, type CodecDefinition, type Layout, type Wire } from '../codecs/codec.js'
import { record } from '../codecs/compound/record.js'
import { UNTYPED } from '../codecs/compound/untyped.js'
import { encodeLabel, pathOf, unescapeLabel } from '../codecs/styles/bracket-keys.js'
import { formatOf } from '../codecs/styles/format.js'
import { readBrackets } from '../codecs/styles/read-brackets.js'
import { writeBrackets } from '../codecs/styles/write-brackets.js'
import { rootOf } from '../query/pairs.js'
import type { ExtraParams } from './types.js'

/** With no codec to tell them from empty text, empty lists and objects are left out, as PHP leaves them out. */
function withoutEmpties(wire: Wire): Wire | undefined {
  if (typeof wire === 'string') return wire
  const kept = [...wire.entries()].flatMap(([key, child]) => {
    const item = withoutEmpties(child)
    return item === undefined ? [] : [[String(key), item] as const]
  })
  if (kept.length) return Array.isArray(wire) ? kept.map(([, item]) => item) : new Map(kept)
}

function wholePathOf(key: string): string[] {
  const root = rootOf(key)
  return pathOf(key, root.length, [unescapeLabel(root)])
}

/** As an exploded record, it takes every key that no other param claims. Unlike one, it nests. */
function layout(this: CodecDefinition): Layout {
  const format = formatOf({ style: 'brackets' })
  return {
    keys: [],
    owns: () => true,
    read: (pairs, problems) => readBrackets(pairs, wholePathOf, this, problems),
    write: wire =>
      [...((withoutEmpties(wire) ?? []) as Map<string, Wire>)]
        .map(([name, item]) => writeBrackets(encodeLabel(name), item, format))
        .join('&'),
  }
}

export const extraCodec = (): Codec<ExtraParams> =>
  asCodec({ ...definitionOf(record(asCodec(UNTYPED), { default: {} })), layout })
