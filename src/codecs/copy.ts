import type { CodecDefinition } from './codec.js'
import { isPlainObject } from './kinds.js'
import type { Problem } from './problems.js'

type Copier = new (contents: unknown) => unknown

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value
const isFlat = ({ constructor }: object) => constructor === Date || constructor === Uint8Array
const isCollection = (value: object): value is Set<unknown> => value.constructor === Set || value.constructor === Map

/**
 * A deep copy of plain data. Only its class could copy an instance, so that is shared, unless `twin` holds one of the
 * same class in the same place.
 */
export function copyValue(value: unknown, twin?: unknown): unknown {
  if (!isObject(value)) return value
  const twins = Object(twin) as Record<string, unknown>
  if (Array.isArray(value)) return value.map((item, index) => copyValue(item, twins[index]))
  if (isPlainObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyValue(item, twins[key])]))
  }
  const kind = value.constructor as Copier
  if (isFlat(value)) return new kind(value)
  const isAlike = isObject(twin) && twin.constructor === kind
  if (isCollection(value)) return new kind(copyValue([...value], isAlike && [...(twin as Set<unknown>)]))
  return isAlike ? twin : value
}

function holdsInstance(value: unknown): boolean {
  if (!isObject(value) || isFlat(value)) return false
  if (Array.isArray(value) || isCollection(value)) return [...value].some(holdsInstance)
  return !isPlainObject(value) || Object.values(value).some(holdsInstance)
}

function readBack(codec: CodecDefinition, value: unknown): unknown {
  const problems: Problem[] = []
  try {
    const twin = codec.decode(codec.encode(value, problems), problems)
    if (!problems.length) return twin
  } catch {
    // A default may lie outside the codec's limits.
  }
}

/** For codecs whose values may hold instances of the user's classes, which a trip through their text does copy. */
export function copyByText(this: CodecDefinition, value: unknown): unknown {
  return copyValue(value, holdsInstance(value) && readBack(this, value))
}
