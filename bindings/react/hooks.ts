import type { Expected, IfText } from '../../src/for-bindings.js'
import {
  groupHandle,
  paramHandle,
  type BindingOptions,
  type Codec,
  type Handle,
  type HandleOptions,
  type Infer,
  type Patch,
  type Schema,
} from '../../src/index.js'
import { groupParts } from './group-parts.js'
import { useHandle } from './use-handle.js'

/** Takes a value or an updater, as the setter of `useState` does. It is the same function for the component's life. */
export type SetParam<Value, Input = Value> = Handle<Value, Input>['setValue']

/** The handle of the last hook to mount. The rows of a list declare the same param, and so can all use one. */
let lastMounted: Handle<unknown> | undefined

function declareParam(key: string, codec: Codec<unknown>, options: BindingOptions): Handle<unknown> {
  if (options.reuse) return paramHandle(key, codec, options)
  const handle = paramHandle(key, codec, { ...options, reuse: lastMounted })
  // An object is its own hook's, since it may be changed in place.
  if (handle !== lastMounted) lastMounted = typeof handle.getValue() === 'object' ? undefined : handle
  return handle
}

/** `useState` for one param of the URL. Without a codec it is text. The codec and options may be written inline. */
export function useParam<T = string | undefined>(
  key: string,
  codec: Codec<T> | IfText<T> | Expected<'a codec that has been called, such as integer({ default: 1 })'>,
  options?: HandleOptions,
): [T, SetParam<T>]
export function useParam(
  key: string | Expected<'a key. For a schema, call useParamGroup'>,
): [string | undefined, SetParam<string | undefined>]
export function useParam(key: unknown, codec?: unknown, options?: HandleOptions): unknown {
  const { value, setValue } = useHandle(all => declareParam(key as string, codec as Codec<unknown>, all), options)
  return [value, setValue]
}

/** `useState` for a record of params. The setter takes any subset of them, and writes it atomically. */
export function useParamGroup<S extends Schema>(
  schema: S,
  options?: HandleOptions,
): [Infer<S>, SetParam<Infer<S>, Patch<Infer<S>>>] {
  const declare = (all: BindingOptions) => groupHandle(schema, all) as Handle<Infer<S>, Patch<Infer<S>>>
  const { value, setValue } = useHandle<Infer<S>, Patch<Infer<S>>>(declare, options, groupParts)
  return [value, setValue]
}
