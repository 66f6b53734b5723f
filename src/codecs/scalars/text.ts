import { refuse } from '../problems.js'
import { scalar, type ScalarKind } from './scalar.js'

const asText = (value: unknown) => (typeof value === 'string' ? value : refuse('a string'))

const TEXT: ScalarKind<object> = { type: 'string', decode: asText, encode: asText }

/** The codec of a param that was given none. It is `string()` without the code for its options. */
export const plainText = () => scalar(TEXT)
