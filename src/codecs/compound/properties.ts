import { hasTag } from '../kinds.js'
import { refuse } from '../problems.js'

/** Sets an own property, also where assignment would set the prototype. */
export function put(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

/** The properties to write. Those that are `undefined` or `null` are left out. */
export function entriesOf(value: unknown): [string, unknown][] {
  // By its tag, so that class instances pass while a Map or a Date, whose contents would be lost, does not.
  if (!hasTag(value, 'Object')) refuse('a plain object')
  return Object.entries(value as object).filter(([, item]) => item != null)
}
