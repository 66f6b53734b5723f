import type { CodecDefinition } from './codec.js'
import { isPlainObject } from './kinds.js'

/** A deep copy of plain data. Instances of the user's classes are shared, since only their class could copy them. */
export function copyValue(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map(copyValue)
  if (isPlainObject(value)) return Object.fromEntries(copyValue(Object.entries(value)) as [string, unknown][])
  const kind: unknown = value.constructor
  if (kind === Date || kind === Uint8Array) return new (kind as Copier)(value)
  return kind === Set || kind === Map ? new (kind as Copier)(copyValue([...(value as Set<unknown>)])) : value
}

type Copier = new (contents: unknown) => unknown

/**
 * For codecs whose values may be instances of the user's classes, which a trip through their text does copy. Not for
 * instances inside a value: the trip may reorder them, or drop what their text leaves out.
 */
export function copyByText(this: CodecDefinition, value: unknown): unknown {
  const copy = copyValue(value)
  if (copy !== value || typeof value !== 'object' || !value) return copy
  try {
    return this.decode(this.encode(value, []), []) ?? value
  } catch {
    return value
  }
}
