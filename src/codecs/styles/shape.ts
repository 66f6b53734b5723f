import type { CodecDefinition } from '../codec.js'

export const MAX_DEPTH = 32

export const isScalar = ({ type }: CodecDefinition): boolean =>
  type !== 'array' && type !== 'object' && type !== 'record' && type !== 'untyped'

export const childrenOf = ({ item, props }: CodecDefinition): CodecDefinition[] =>
  item ? [item] : Object.values(props ?? {})

/** The keys under which a property is read. The first is the one that it is written under. */
export const namesOf = (key: string, { options }: CodecDefinition): string[] => [
  options.name ?? key,
  ...(options.aliases ?? []),
]

/** The codec for one key of an object or record, if it has such a key. */
export function childFor(codec: CodecDefinition, name: string): CodecDefinition | undefined {
  if (codec.type === 'untyped') return codec
  return codec.item ?? Object.entries(codec.props!).find(([key, prop]) => namesOf(key, prop).includes(name))?.[1]
}

const COMMA_FREE_TYPES = ['integer', 'number', 'bigint', 'boolean', 'date', 'dateTime', 'bytes']

function isCommaFree({ type, options }: CodecDefinition): boolean {
  const members = (options as { enum?: readonly unknown[] }).enum
  return COMMA_FREE_TYPES.includes(type) || !!members?.every(member => !String(member).includes(','))
}

/** Whether no part of a list or object can hold a comma. Then `%2C` can only be a separator that was encoded. */
export const holdsNoComma = (codec: CodecDefinition): boolean =>
  codec.type !== 'record' &&
  childrenOf(codec).every(isCommaFree) &&
  !Object.keys(codec.props ?? {})
    .join('')
    .includes(',')

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (groups.has(key)) groups.get(key)!.push(item)
    else groups.set(key, [item])
  }
  return groups
}
