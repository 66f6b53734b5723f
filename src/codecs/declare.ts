import { asCodec, type Codec, type CodecDefinition, type CodecOptions } from './codec.js'
import { warnOfCodecOptions } from './known-options.js'
import { PATH_STYLES } from './param.js'
import { ParamError } from './problems.js'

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
  const { style = 'form', name = '' } = definition.options
  if (!definition.layout && style !== 'form' && style !== 'brackets' && !PATH_STYLES.includes(style)) {
    throw new ParamError(name, `style ${style} does not fit a single ${definition.type}; use form`)
  }
  definition.validate?.()
  return asCodec(definition)
}
