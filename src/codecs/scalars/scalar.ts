import type { RawPair } from '../../query/pairs.js'
import type { Codec, CodecDefinition, CodecOptions } from '../codec.js'
import { declareCodec } from '../declare.js'
import { refuse } from '../problems.js'

/** What all codecs of one scalar type share. */
export interface ScalarKind<Options> extends Pick<CodecDefinition, 'type' | 'copy'> {
  validate?(this: { options: Options }): void
  decode(this: { options: Options }, text: string): unknown
  encode(this: { options: Options }, value: unknown): string
  gather?(this: { options: Options }, earlier: string | undefined, pair: RawPair): string
}

export function scalar<Options extends CodecOptions<unknown>>(
  kind: ScalarKind<Options>,
  options = {} as Options,
): Codec<never> {
  return declareCodec({ ...kind, options })
}

/** A blank form field sends an empty value, which means "not set". */
export const isBlank = (text: string): boolean => !text.trim()

export function checkEnum(members: readonly unknown[] | undefined, value: unknown): void {
  if (members && !members.includes(value)) refuse(`one of ${members.join(', ')}`)
}
