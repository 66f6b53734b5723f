import type { Codec, Schema } from '../codecs/codec.js'
import { plainText } from '../codecs/scalars/text.js'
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
  const { declared, options } = origin
  if (!Array.isArray(declared)) return { schema: declared as Schema, options }
  const [key, codec = plainText()] = declared as [string, Codec<unknown>?]
  return { schema: { [key]: codec }, options, key }
}
