import type { Codec, Schema } from '../codecs/codec.js'
import { PLAIN_TEXT } from '../codecs/scalars/text.js'
import { origins } from './handle.js'
import type { BindingOptions } from './options.js'

/** What a handle was declared with. */
export interface Declaration {
  schema: Schema
  options: BindingOptions
  /** Set for a handle on one param, which is then all that `schema` holds. */
  key?: string
}

export function describeHandle(handle: object): Declaration {
  const origin = origins.get(handle)
  if (!origin) throw new TypeError('Expected a handle, such as params(schema)')
  const { key, declared, options } = origin
  if (key === undefined) return { schema: declared as Schema, options }
  return { schema: { [key]: (declared ?? PLAIN_TEXT) as Codec<unknown> }, options, key }
}
