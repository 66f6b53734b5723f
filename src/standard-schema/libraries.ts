// The standards give neither the schema of one key nor a sign of a check on the whole object. So this file, and no
// other, knows the libraries.
import type { StandardResult, StandardSchema } from '../codecs/standard-schema.js'
import type { JsonSchema, ObjectSchema } from './types.js'

type Members = Readonly<Record<string, StandardSchema>>

interface ZodNode {
  zodSchema: { _zod: { def: { type: string; shape?: Members; checks?: unknown[] } } }
  path: unknown[]
}

interface ValibotNode {
  valibotSchema: { entries?: Members }
  valibotAction: { kind: string; type: string }
  jsonSchema: object
}

interface ArkType {
  json?: { predicate?: unknown; morphs?: unknown }
  pick?(key: string): StandardSchema
}

/** Where Zod, Valibot or ArkType has no JSON Schema for a part, it is to leave that part open, and not to throw. */
const LENIENT = { unrepresentable: 'any', errorMode: 'ignore', fallback: ({ base }: { base: object }) => base }

export function jsonSchemaOf(schema: ObjectSchema, side: 'input' | 'output', options?: object): JsonSchema {
  return schema['~standard'].jsonSchema[side]({ target: 'draft-2020-12', libraryOptions: { ...LENIENT, ...options } })
}

interface Parts {
  /** The schema of each key, where the library has one. */
  members: Members | undefined
  /** Whether a check, a transform or a fallback takes the whole object. */
  hasWholeStep: boolean
}

/** Through the converters' hooks, since a converted schema of Valibot or Zod Mini keeps no link to its source. */
export function partsOf(schema: ObjectSchema): Parts {
  const { json } = schema as ArkType
  let members: Members | undefined
  let root: object = schema
  const withSteps = new Set<object>(json?.predicate || json?.morphs ? [root] : [])
  jsonSchemaOf(schema, 'input', {
    override({ zodSchema, path }: ZodNode) {
      if (path.length) return
      const { type, shape, checks } = zodSchema._zod.def
      members ??= shape
      if (/pipe|catch|intersection/.test(type) || checks?.length) withSteps.add(root)
    },
    // Valibot is to visit each step of a pipe. It comes to the outermost schema last.
    typeMode: 'ignore',
    overrideSchema({ valibotSchema, jsonSchema }: ValibotNode) {
      members = valibotSchema.entries ?? members
      root = jsonSchema
      if ('fallback' in valibotSchema) withSteps.add(root)
    },
    overrideAction({ valibotAction: { kind, type }, jsonSchema }: ValibotNode) {
      if (kind !== 'metadata' && !/brand|flavor|readonly/.test(type)) withSteps.add(jsonSchema)
    },
  })
  return { members, hasWholeStep: withSteps.has(root) }
}

/** Checks a value as the only key of an object. ArkType keeps a key's default there, and not in the key's type. */
export function memberWithin(schema: ObjectSchema, key: string): StandardSchema {
  const standard = ((schema as ArkType).pick?.(key) ?? schema)['~standard']
  function validate(value: unknown) {
    const result = standard.validate(value === undefined ? {} : { [key]: value }) as StandardResult<never>
    if (result.issues) return { issues: result.issues.map(({ message, path }) => ({ message, path: path?.slice(1) })) }
    return result.value ? { value: result.value[key] } : result
  }
  return { '~standard': { ...standard, validate } }
}
