import { groupHandle, paramHandle, type Codec, type HandleOptions, type Infer, type Schema } from '../../src/index.js'
import { createCell } from './cell.js'
import { connect } from './connection.js'
import type { CodecSlip, KeySlip } from './slips.js'

type Values = Record<string, unknown>

/** One param of the URL. */
export interface Param<T> {
  /** Its value, which is reactive. `undefined` and `null` remove it, and a value that the codec refuses throws. */
  get current(): T
  set current(value: T | null | undefined)
}

/**
 * One param of the URL as reactive state. Without a codec it is text.
 *
 * @example const q = useParam('q', string({ default: '' })) // <input bind:value={q.current} />
 */
export function useParam<T = string | undefined, Key = string, Given = undefined>(
  key: string | KeySlip<Key>,
  codec?: Codec<T> | CodecSlip<Given>,
  options?: HandleOptions,
): Param<NoInfer<T>> {
  const connection = connect<unknown>(provided =>
    paramHandle(key as string, codec as Codec<T>, { ...options, ...provided }),
  )
  const cell = createCell(connection, { key: key as string, pick: value => value, wrap: value => value })
  return Object.defineProperty({}, 'current', cell) as Param<T>
}

/** A record of params as a reactive object, each property fit for `bind:value`. */
export function useParamGroup<S extends Schema>(schema: S, options?: HandleOptions): Infer<S> {
  const connection = connect<unknown>(provided => groupHandle(schema, { ...options, ...provided }))
  const group: Values = {}
  for (const key of Object.keys(schema)) {
    const cell = createCell(connection, { key, pick: all => (all as Values)[key], wrap: value => ({ [key]: value }) })
    Object.defineProperty(group, key, cell)
  }
  // The param goes, and its property stays.
  const deleteProperty = (_: Values, key: string) =>
    Object.hasOwn(schema, key) ? Reflect.set(group, key, undefined) : Reflect.deleteProperty(group, key)
  return new Proxy(group, { deleteProperty }) as Infer<S>
}
