import type { Codec, Schema } from '../codecs/codec.js'
import { PLAIN_TEXT } from '../codecs/scalars/text.js'
import { originOf } from './origin.js'
import type { HandleSetup } from './types.js'

/** Any handle, seen as one on a group. */
export interface Description {
  schema: Schema
  options: HandleSetup
  /** Set for a handle on one param, which is then all that `schema` holds. */
  key?: string
}

export function describeHandle(handle: object): Description {
  const { key, declared, options } = originOf(handle)
  if (key === undefined) return { schema: declared as Schema, options }
  return { schema: { [key]: (declared ?? PLAIN_TEXT) as Codec<unknown> }, options, key }
}
