/**
 * Whether two values have the same class and the same properties, all the way down. What an instance hides, as a Date
 * or a Map does, is left to a comparison of their texts; and any two functions count as alike.
 */
export function looksAlike(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (Object.is(a, b) || seen.has(a)) return true
  if (typeof a === 'function') return typeof b === 'function'
  if (typeof a !== 'object' || !a || a.constructor !== b?.constructor) return false
  seen.add(a)
  const others = b as Record<string, unknown>
  const entries = Object.entries(a)
  return (
    entries.length === Object.keys(others).length && entries.every(([key, item]) => looksAlike(item, others[key], seen))
  )
}
