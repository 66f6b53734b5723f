type Data = Record<string, unknown> | undefined

/** Compares arrays and object literals by their contents, and all else by identity. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true
  const kind = (a as Data)?.constructor
  if ((kind !== Object && kind !== Array) || kind !== (b as Data)?.constructor) return false
  const keys = Object.keys(a!)
  return (
    keys.length === Object.keys(b!).length &&
    keys.every(key => Object.hasOwn(b!, key) && sameData((a as Data)![key], (b as Data)![key]))
  )
}
