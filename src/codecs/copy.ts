export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  // One step from the root, rather than `Object.prototype` itself, which differs between frames.
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** A deep copy of plain data. Instances of the user's classes are shared, since only their class could copy them. */
export function copyValue(value: unknown): unknown {
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return value.map(copyValue)
  if (value instanceof Date) return new Date(value)
  if (value instanceof Uint8Array) return new Uint8Array(value)
  if (value instanceof Set) return new Set([...value].map(copyValue))
  if (value instanceof Map) return new Map([...value].map(copyValue) as [unknown, unknown][])
  return isPlainObject(value) ? Object.fromEntries(Object.entries(value).map(copyValue) as [string, unknown][]) : value
}
