import type { Codec, Schema } from '../codecs/codec.js'
import { plainText } from '../codecs/scalars/text.js'
import { origins } from './handle.js'

/** What a handle was declared with. `key` is set if it is a handle on one param, which is then all that `schema` holds. */
export function describeHandle(handle: object): { schema: Schema; key?: string } {
  const declared = origins.get(handle)?.declared as Schema | [string, Codec<unknown>?] | undefined
  if (!declared) throw new TypeError('Expected a handle, such as params(schema)')
  if (!Array.isArray(declared)) return { schema: declared }
  const [key, codec = plainText()] = declared
  return { schema: { [key]: codec }, key }
}
