import { isRef, toRaw, toValue, type MaybeRefOrGetter } from 'vue'
import type { Codec, Schema } from '../../src/index.js'

/** A ref among a codec's options would be taken for the value itself, and so would a function as the default. */
function refuseReactiveOptions(key: string, codec: Codec<unknown> | undefined): void {
  const { type, options = {} } = (codec ?? {}) as { type?: string; options?: object }
  for (const [name, value] of Object.entries(options)) {
    // The values of a custom codec may well be functions.
    const isGetter = name === 'default' && typeof value === 'function' && type !== 'custom'
    if (!isGetter && !isRef(value)) continue
    throw new TypeError(
      `The ${name} of "${key}" is a ${isGetter ? 'function' : 'ref'}. To follow it, give the whole codec or schema ` +
        `as a getter: () => ${type}({ ${name}: size.value })`,
    )
  }
}

/** The codec that a composable was given, as it is now. */
export function currentCodec<T>(key: string, given: MaybeRefOrGetter<Codec<T> | undefined>): Codec<T> | undefined {
  const codec = toRaw(toValue(given))
  refuseReactiveOptions(key, codec)
  return codec
}

/** The schema that a composable was given, as it is now. */
export function currentSchema<S extends Schema>(given: MaybeRefOrGetter<S>): S {
  const schema = toValue(given)
  for (const [key, codec] of Object.entries(schema)) refuseReactiveOptions(key, codec)
  return schema
}
