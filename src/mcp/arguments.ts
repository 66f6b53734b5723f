import { definitionOf, type Schema } from '../codecs/codec.js'
import { isPlainObject } from '../codecs/kinds.js'
import { formatQuery, parseQuery } from '../codecs/parse-format.js'
import { fromJsonValue } from '../openapi/json-values.js'
import { mapValues, type Shape } from '../openapi/shapes/shape.js'
import { writeShape, type ObjectSchema } from '../openapi/to/json-schema.js'
import { shapeOf } from '../openapi/to/shape-of.js'

/** Every param is optional, since one that is left out stays as it is. */
export function inputSchemaOf(schema: Schema): ObjectSchema {
  const properties = mapValues(mapValues(schema, definitionOf), (codec): Shape => {
    const { default: fallback, description, ...shape } = shapeOf(codec, 'json')
    // In words, since clients that fill in a `default` would reset the params that the agent did not name.
    const note = fallback === undefined ? undefined : `Default: ${JSON.stringify(fallback)}`
    return {
      ...shape,
      description: [description, note].filter(Boolean).join('\n') || undefined,
      nullable: fallback === undefined && !codec.options.required,
    }
  })
  return writeShape({ type: 'object', properties, additionalProperties: false }, 'json-schema') as ObjectSchema
}

export interface Arguments {
  /** What to hand to `setValue`. */
  patch: Record<string, unknown>
  /** The same params as they will then be read: with their defaults, and after the steps of `refine`. */
  values: Record<string, unknown>
}

function readArgument(schema: Schema, key: string, json: unknown): [written: unknown, read: unknown] {
  if (!Object.hasOwn(schema, key)) {
    throw new Error(`There is no param ${JSON.stringify(key)}; use ${Object.keys(schema).join(', ')}`)
  }
  const value = fromJsonValue(key, definitionOf(schema[key]!), json)
  const { values, issues } = parseQuery(schema, '?' + formatQuery(schema, { [key]: value }))
  const issue = issues.find(each => each.key === key)
  if (issue) throw new Error(issue.message)
  return [value, values[key]]
}

/** Throws one error that names every bad argument, so that the agent can mend them all in its next call. */
export function readArguments(schema: Schema, args: unknown): Arguments {
  if (!isPlainObject(args)) throw new Error('Expected the arguments to be an object of params')
  const faults: string[] = []
  const given = Object.entries(args).filter(([, json]) => json !== undefined)
  const read = mapValues(Object.fromEntries(given), (json, key) => {
    try {
      return readArgument(schema, key, json)
    } catch (error) {
      faults.push((error as Error).message)
      return []
    }
  })
  if (faults.length) throw new Error(faults.join('\n'))
  return { patch: mapValues(read, ([written]) => written), values: mapValues(read, ([, value]) => value) }
}
