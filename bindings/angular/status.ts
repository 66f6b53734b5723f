import { isSignal, type Signal } from '@angular/core'
import { statusOf } from '../../src/for-bindings.js'
import { groupHandle, paramHandle, type Codec, type Handle, type Schema, type Status } from '../../src/index.js'
import { current, injectConnection } from './connection.js'
import type { InjectParamOptions, MaybeSignal } from './types.js'

type GivenCodec = MaybeSignal<Codec<unknown>>

const isCodec = (second: object | undefined): second is GivenCodec => isSignal(second) || 'decode' in Object(second)

/**
 * Whether a write is still on its way, and what is wrong with the text in the URL. Declare it as `injectParam`, or as
 * `injectParamGroup`.
 */
export function injectParamStatus<Target extends string | Schema>(
  target: MaybeSignal<Target>,
  ...rest: Target extends string ? [codec?: GivenCodec, options?: InjectParamOptions] : [options?: InjectParamOptions]
): Signal<Status> {
  // The target cannot tell which form this is, since an input has no value yet.
  const [second, third] = rest as [GivenCodec | InjectParamOptions | undefined, InjectParamOptions?]
  const [codec, options] = isCodec(second) ? [second, third] : [undefined, second ?? third]
  const memory = {}
  return injectConnection({
    caller: injectParamStatus,
    parts: [target, codec],
    options,
    declare(more) {
      const declared = current<string | Schema>(target)
      const handle: Handle<unknown, never> =
        typeof declared === 'string' ? paramHandle(declared, current(codec), more) : groupHandle(declared, more)
      return statusOf(handle, memory)
    },
  }).value
}
