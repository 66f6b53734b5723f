import { asCodec, type Codec, type CodecDefinition, type CodecOptions } from './codec.js'
import { warnOfCodecOptions } from './known-options.js'

declare const process: { env: { NODE_ENV?: string } }

/** Makes a codec of a definition that holds a user's options. */
export function declareCodec<Options extends CodecOptions<unknown>>(
  definition: CodecDefinition<Options>,
): Codec<never> {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfCodecOptions(definition)
  } catch {
    // A page with no bundler has no `process`.
  }
  return asCodec(definition)
}
