import { asCodec } from '../codec.js'
import { refuse } from '../problems.js'

const asText = (value: unknown) => (typeof value === 'string' ? value : refuse('a string'))

/** The codec of a param that was given none. It is `string()` without the code for its options. */
export const PLAIN_TEXT = /* @__PURE__ */ asCodec({ type: 'string', decode: asText, encode: asText, options: {} })
