// None of these uses `instanceof`, which fails for values from another frame or from a test runner's sandbox.

export const hasTag = (value: unknown, tag: string): boolean =>
  Object.prototype.toString.call(value) === `[object ${tag}]`

export const isDate = (value: unknown): value is Date => hasTag(value, 'Date')

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  return !prototype || !Object.getPrototypeOf(prototype)
}
