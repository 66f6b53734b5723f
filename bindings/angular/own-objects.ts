/**
 * A store reads back a copy of what was set. Signal forms, `track` and `<select>` know an object by its identity, so the
 * app's own stands in for an equal copy.
 */
export interface OwnObjects {
  /** Notes that `given` was set, and that the store has gone from `old` to `stored`. */
  note(given: unknown, old: unknown, stored: unknown): void
  /** The app's object for a value of the store's, else that value. */
  of<T>(stored: T): T
}

/** Not where a formatter has tidied the value, or text has become a number. */
function looksTheSame(a: unknown, b: unknown): boolean {
  const textOf = (value: unknown) => JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? [`${part}`] : part))
  try {
    return textOf(a) === textOf(b)
  } catch {
    // A custom codec's value may hold a circle.
    return false
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

export function trackOwnObjects(): OwnObjects {
  const own = new WeakMap<object, unknown>()
  const of = <T>(stored: T) => (isObject(stored) ? ((own.get(stored) as T) ?? stored) : stored)
  return {
    of,
    note(given, old, stored) {
      // One that was changed in place gives way to the copy, or no reader would hear of the change.
      const isNew = isObject(stored) && stored !== old && given !== of(old)
      if (isNew && looksTheSame(given, stored)) own.set(stored, given)
    },
  }
}
