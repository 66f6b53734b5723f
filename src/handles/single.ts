import type { Codec } from '../codecs/codec.js'
import { bindParam } from '../codecs/param.js'
import { PLAIN_TEXT } from '../codecs/scalars/text.js'
import { createHandle } from './handle.js'
import { changeTo, readParam, type Reading } from './reading.js'
import type { Shape } from './shape.js'
import type { Handle, HandleSetup } from './types.js'

function singleShape(key: string, codec: Codec<unknown>): Shape<Reading> {
  const param = bindParam(key, codec)
  return {
    params: [param],
    keys: param.keys,
    read: (view, earlier) => readParam(param, view, earlier),
    changes: (reading, input) => [changeTo(reading, input)],
  }
}

export function createSingleHandle<T>(key: string, codec?: Codec<T>, setup?: HandleSetup): Handle<T> {
  return createHandle(key, codec, () => singleShape(key, codec ?? PLAIN_TEXT), setup) as Handle<T>
}
