import {
  groupHandle,
  paramHandle,
  type Codec,
  type Handle,
  type HandleOptions,
  type Infer,
  type Patch,
  type Schema,
} from '../../src/index.js'
import { salvagePatch } from './salvage-patch.js'
import { useHandle } from './use-handle.js'

/** Takes a value or an updater, as the setter of `useState` does. It is the same function for the component's life. */
export type SetParam<Value, Input = Value> = Handle<Value, Input>['setValue']

/** `useState` for one param of the URL. Without a codec it is text. The codec and options may be written inline. */
export function useParam<T>(key: string, codec: Codec<T>, options?: HandleOptions): [T, SetParam<T>]
export function useParam(
  key: string,
  codec?: undefined,
  options?: HandleOptions,
): [string | undefined, SetParam<string | undefined>]
export function useParam<T>(key: string, codec?: Codec<T>, options?: HandleOptions): [T, SetParam<T>] {
  return useHandle(all => paramHandle(key, codec, all), options)
}

/** `useState` for a record of params. The setter takes any subset of them, and writes it atomically. */
export function useParamGroup<S extends Schema>(
  schema: S,
  options?: HandleOptions,
): [Infer<S>, SetParam<Infer<S>, Patch<Infer<S>>>] {
  return useHandle(all => groupHandle(schema, all) as Handle<Infer<S>, Patch<Infer<S>>>, options, salvagePatch)
}
