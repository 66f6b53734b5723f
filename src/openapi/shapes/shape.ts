import type { Fields } from '../document.js'

/** The extension that carries what a codec knows and OpenAPI cannot say. */
export const EXTENSION = 'x-liveparams'

export const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'] as const
export const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'] as const
export const LIMITS = /* @__PURE__ */ (() => [...LOWER_LIMITS, ...UPPER_LIMITS, 'multipleOf'] as const)()

export type Limits = { [Keyword in (typeof LIMITS)[number]]?: number }

/**
 * A schema on its way between a document and a codec, in either direction. It is finite, has no `$ref` and no `allOf`,
 * and is the same for every version of OpenAPI.
 */
export interface Shape extends Limits {
  type?: string
  nullable?: boolean
  description?: string
  default?: unknown
  enum?: readonly unknown[]
  format?: string
  pattern?: string
  uniqueItems?: boolean
  items?: Shape
  properties?: Readonly<Record<string, Shape>>
  required?: readonly string[]
  additionalProperties?: Shape | false
  anyOf?: readonly Shape[]
  /** Why the rest of the schema is not here. */
  gap?: string
  /** The contents of the extension. */
  hints?: Fields
}

export const mapValues = <From, To>(
  record: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]))

/** Documents written by hand often put numbers in quotes. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value
  return Number.isFinite(number) ? (number as number) : undefined
}

export function isPattern(source: string, flags?: string): boolean {
  try {
    return !!new RegExp(source, flags)
  } catch {
    return false
  }
}

/** The type that a schema declares, or that its other keywords imply. */
export function typeOf(shape: Shape): string | undefined {
  if (shape.type) return shape.type
  if (shape.properties || shape.additionalProperties) return 'object'
  if (shape.items) return 'array'
  const [type, ...others] = new Set(shape.enum?.map(member => typeof member))
  if (type && !others.length) return type
  return (shape.pattern ?? shape.minLength ?? shape.maxLength) === undefined ? undefined : 'string'
}
