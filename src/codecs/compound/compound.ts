import type { Codec, CodecDefinition, CodecOptions, Wire } from '../codec.js'
import { copyValue } from '../copy.js'
import { declareCodec } from '../declare.js'
import type { Problem } from '../problems.js'
import { checkFit, formatOf } from '../styles/format.js'
import { compoundLayout, outlineOf } from '../styles/layout.js'

/** What all lists, all objects or all records share. */
export interface CompoundKind<Self> extends Pick<CodecDefinition, 'type'> {
  decode(this: Self, wire: Wire, problems: Problem[]): unknown
  encode(this: Self, value: unknown, problems: Problem[]): Wire
}

type Parts = Pick<CodecDefinition, 'item' | 'props'>

export function compound<Self>(
  kind: CompoundKind<Self>,
  parts: Parts,
  options: CodecOptions<unknown> = {},
): Codec<never> {
  const codec = { ...kind, ...parts, options, layout: compoundLayout, copy: copyValue }
  // With no style given it may yet be nested in another codec, whose style then counts. `layout` checks again.
  if (options.style) checkFit(options.name ?? '', formatOf(options), outlineOf(codec))
  return declareCodec(codec)
}
