import type { Codec, Schema } from '../codecs/codec.js'
import { createGroupHandle } from '../handles/group.js'
import { createSingleHandle } from '../handles/single.js'
import type { GroupHandle, Handle, HandleSetup } from '../handles/types.js'
import type { Params } from './types.js'

/** The options of `paramHandle` and `groupHandle`. */
export interface BindingOptions extends HandleSetup {
  /** The default store unless given. */
  store?: Params
}

/** `params(key, codec)` for framework bindings: a free function, so that their users' bundles leave out the rest. */
export const paramHandle: <T = string | undefined>(
  key: string,
  codec?: Codec<T>,
  options?: BindingOptions,
) => Handle<T> = createSingleHandle

/** `params(schema)` for framework bindings: a free function, so that their users' bundles leave out the rest. */
export const groupHandle: <S extends Schema>(schema: S, options?: BindingOptions) => GroupHandle<S> = createGroupHandle
