import { toValue, type MaybeRefOrGetter, type Ref } from 'vue'
import type { Expected, IfText } from '../../src/for-bindings.js'
import {
  groupHandle,
  paramHandle,
  type Codec,
  type Handle,
  type HandleOptions,
  type Infer,
  type Schema,
} from '../../src/index.js'
import { createCell } from './cell.js'
import { useConnection } from './connection.js'
import { currentCodec, currentSchema } from './declaration.js'
import { createGroup } from './group.js'
import { skippingHydration } from './internals.js'

/**
 * One param of the URL as a writable ref, fit for `v-model`. Without a codec it is text. The key and the codec may be
 * getters, as in `() => integer({ default: props.size })`.
 */
export function useParam<T = string | undefined>(
  key: MaybeRefOrGetter<string>,
  codec:
    MaybeRefOrGetter<Codec<T>> | IfText<T> | Expected<'a codec that has been called, such as integer({ default: 1 })'>,
  options?: HandleOptions,
): Ref<T, T | null | undefined>
export function useParam(
  key: MaybeRefOrGetter<string> | Expected<'a key. For a schema, call useParamGroup'>,
): Ref<string | undefined, string | null | undefined>
export function useParam(key: unknown, codec?: unknown, options?: HandleOptions): Ref<unknown> {
  const connection = useConnection<unknown>(more => {
    const name = toValue(key) as string
    return paramHandle<unknown>(name, currentCodec(name, codec as Codec<unknown>), { ...options, ...more })
  })
  const cell = createCell(connection, { pick: value => value, wrap: value => value })
  connection.follow(cell.show)
  return skippingHydration(cell.ref)
}

/** A record of params as a reactive object, each property fit for `v-model`. The schema may be a getter. */
export function useParamGroup<S extends Schema>(schema: MaybeRefOrGetter<S>, options?: HandleOptions): Infer<S> {
  const connection = useConnection(
    more => groupHandle(currentSchema(schema), { ...options, ...more }) as Handle<unknown>,
  )
  return createGroup(connection) as Infer<S>
}
