// For development builds only.
import { casesOf } from './pick-codec.js'
import type { JsonSchema } from './types.js'

const TEXTS = ['1', '10', 'true', 'yes', 'sample', 'a,b', 'a@example.com', '2026-05-10', '2026-05-10T14:30:00.000Z']

/** A schema may contain itself. */
const MAX_DEPTH = 4

function samplesOfCase(schema: JsonSchema, samplesOfPart: (part: JsonSchema) => unknown[]): unknown[] {
  if ('const' in schema) return [schema.const]
  const { minimum = 1, maximum = 10 } = schema as { minimum?: number; maximum?: number }
  switch (schema.type) {
    case 'string':
      return TEXTS
    case 'integer':
    case 'number':
      return [10, Math.max(minimum, 1), Math.min(maximum, 10)]
    case 'boolean':
      return [true, false]
    case 'array':
      return samplesOfPart(schema.items || {}).map(item => [item])
    case 'object': {
      const entries = Object.entries(schema.properties ?? {}).map(([key, part]) => [key, samplesOfPart(part)[0]])
      return [Object.fromEntries(entries)]
    }
    case 'null':
      return []
    default:
      // Of the types that JSON Schema has no word for, this is the usual one.
      return [new Date(0)]
  }
}

/** A few values of a schema's type. Its checks may refuse any of them. */
export function samplesOf(schema: JsonSchema, document: JsonSchema, depth = 0): unknown[] {
  if (depth > MAX_DEPTH) return []
  return casesOf(schema, document).flatMap(each => samplesOfCase(each, part => samplesOf(part, document, depth + 1)))
}
