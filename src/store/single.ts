import type { Codec } from '../codecs/codec.js'
import { bindParam } from '../codecs/param.js'
import { PLAIN_TEXT } from '../codecs/scalars/text.js'
import { createHandle, type Handle, type Shape } from './handle.js'
import type { BindingOptions } from './options.js'
import { changeTo, readParam, type Reading } from './reader.js'

function singleShape(key: string, codec: Codec<unknown>): Shape<Reading> {
  const param = bindParam(key, codec)
  return {
    keys: param.keys,
    read: (view, earlier) => readParam(param, view, earlier),
    changes: (reading, input) => [changeTo(reading, input)],
  }
}

/** `params(key, codec)` for framework bindings: a free function, so that their users' bundles leave out the rest. */
export function paramHandle<T = string | undefined>(
  key: string,
  codec?: Codec<T>,
  options?: BindingOptions,
): Handle<T> {
  return createHandle(key, codec, () => singleShape(key, codec ?? PLAIN_TEXT), options) as Handle<T>
}
