import type { RawPair } from '../query/pairs.js'
import { decodeText } from '../query/percent.js'
import type { CodecDefinition } from './codec.js'

/** A single value's text after one more of its pairs. The first pair counts, unless the codec has a rule of its own. */
export function gatherText(codec: CodecDefinition | undefined, earlier: string | undefined, pair: RawPair): string {
  return codec?.gather?.(earlier, pair) ?? earlier ?? decodeText(pair.raw)
}

/** The text of a single value, from all its pairs. */
export function singleText(codec: CodecDefinition | undefined, pairs: readonly RawPair[]): string {
  let text: string | undefined
  for (const pair of pairs) text = gatherText(codec, text, pair)
  return text ?? ''
}
