import type { CodecDefinition } from '../codecs/codec.js'

/** A value, or the part of it that one name stands for. */
export interface Part {
  readonly codec: CodecDefinition
  readonly value: unknown
}

function childOf({ codec, value }: Part, label: string): Part | undefined {
  const props = Object.entries(codec.props ?? {})
  const [key, child] = props.find(([key, { options }]) => (options.name ?? key) === label) ?? [label, codec.item]
  const isOwn = Object.hasOwn(Object(value) as object, key)
  return child && { codec: child, value: isOwn ? (value as Record<string, unknown>)[key] : undefined }
}

/** `price[min]` is a part of `price`, and so is `min` where an object has a key for each property. */
export function partNamed(name: string, whole: Part): Part {
  const { type, options } = whole.codec
  const [root = '', ...labels] = name.split(/[[\]]+/).filter(Boolean)
  const isFlat = (type === 'object' || type === 'record') && (options.style ?? 'form') === 'form'
  return (isFlat ? [root, ...labels] : labels).reduce((part, label) => childOf(part, label) ?? part, whole)
}
