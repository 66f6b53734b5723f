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
  const { handle, reread, mayWrite, follow } = useConnection<unknown>(more =>
    paramHandle<unknown>(toValue(key), codec, { ...options, ...more }),
  )
  const { cell, show } = createCell({
    write: value => void handle().setValue(value),
    href: value => handle().href(value),
    reread,
    mayWrite,
  })
  follow(show)
  return cell as Ref<T>
}

type Values = Record<string, unknown>

/** A record of params as a reactive object, each property fit for `v-model`. */
export function useParamGroup<S extends Schema>(schema: S, options?: HandleOptions): Infer<S> {
  const { handle, reread, mayWrite, follow } = useConnection(
    more => groupHandle<Schema>(schema, { ...options, ...more }) as Handle<Values, unknown>,
  )
  const cells = Object.keys(schema).map(key => ({
    key,
    ...createCell({
      write: value => void handle().setValue({ [key]: value }),
      href: value => handle().href({ [key]: value }),
      reread: () => reread()[key],
      mayWrite,
    }),
  }))
  follow((values, old) => {
    for (const { key, show } of cells) if (!old || values[key] !== old[key]) show(values[key])
  })
  return reactive(Object.fromEntries(cells.map(({ key, cell }) => [key, cell]))) as Infer<S>
}
