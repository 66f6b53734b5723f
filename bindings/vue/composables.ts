import { reactive, toValue, type MaybeRefOrGetter, type Ref } from 'vue'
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

/** One param of the URL as a writable ref, fit for `v-model`. Without a codec it is text. */
export function useParam<T>(
  key: MaybeRefOrGetter<string>,
  codec: Codec<T>,
  options?: HandleOptions,
): Ref<T, T | null | undefined>
export function useParam(
  key: MaybeRefOrGetter<string>,
  codec?: undefined,
  options?: HandleOptions,
): Ref<string | undefined, string | null | undefined>
export function useParam<T>(
  key: MaybeRefOrGetter<string>,
  codec?: Codec<T>,
  options?: HandleOptions,
): Ref<T, T | null | undefined> {
  const connection = useConnection<unknown>(more => paramHandle<unknown>(toValue(key), codec, { ...options, ...more }))
  const cell = createCell(connection, { pick: value => value, wrap: value => value })
  connection.follow(cell.show)
  return cell.ref as Ref<T>
}

/** A record of params as a reactive object, each property fit for `v-model`. */
export function useParamGroup<S extends Schema>(schema: S, options?: HandleOptions): Infer<S> {
  const connection = useConnection(more => groupHandle(schema, { ...options, ...more }) as Handle<unknown>)
  const cells = Object.keys(schema).map(key => {
    const pick = (values: unknown) => (values as Record<string, unknown>)[key]
    return [key, createCell(connection, { pick, wrap: value => ({ [key]: value }) })] as const
  })
  connection.follow((values, old) => cells.forEach(([, cell]) => cell.show(values, old)))
  return reactive(Object.fromEntries(cells.map(([key, cell]) => [key, cell.ref]))) as Infer<S>
}
