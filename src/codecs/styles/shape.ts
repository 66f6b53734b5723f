import type { CodecDefinition } from '../codec.js'
import { refuse } from '../problems.js'

export const MAX_DEPTH = 32

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) refuse(`at most ${MAX_DEPTH} levels of nesting`)
}

export const isScalar = ({ type }: CodecDefinition): boolean =>
  type !== 'array' && type !== 'object' && type !== 'record' && type !== 'untyped'

export const childrenOf = ({ item, props }: CodecDefinition): CodecDefinition[] =>
  item ? [item] : Object.values(props ?? {})

/** The keys under which a property is read. The first is the one that it is written under. */
export const namesOf = (key: string, { options }: CodecDefinition): string[] => [
  options.name ?? key,
  ...(options.aliases ?? []),
]

/** One property of an object. */
export interface Field {
  readonly key: string
  readonly names: readonly string[]
  readonly codec: CodecDefinition
}

// Kept beside the codec and not in it, where it would be compared again with each inline declaration.
const fieldLists = /* @__PURE__ */ new WeakMap<object, Field[]>()

export function fieldsOf({ props }: Pick<CodecDefinition, 'props'>): Field[] {
  if (!props) return []
  let fields = fieldLists.get(props)
  if (!fields) {
    fields = Object.entries(props).map(([key, codec]) => ({ key, names: namesOf(key, codec), codec }))
    fieldLists.set(props, fields)
  }
  return fields
}

/** The codec for what stands under a key of a list, a record or an object, if anything may. */
export function childFor(codec: CodecDefinition, name: string): CodecDefinition | undefined {
  if (codec.type === 'untyped') return codec
  if (codec.item) return codec.item
  for (const field of fieldsOf(codec)) if (field.names.includes(name)) return field.codec
}
