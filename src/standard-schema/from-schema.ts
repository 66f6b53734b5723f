import { asCodec, definitionOf, type Codec, type Schema } from '../codecs/codec.js'
import { errorFor, ParamError } from '../codecs/problems.js'
import { refine } from '../codecs/refine.js'
import type { DescribedCodec, StandardResult, StandardSchema } from '../codecs/standard-schema.js'
import { redefine } from '../codecs/with-options.js'
import { jsonSchemaOf, memberWithin, partsOf } from './libraries.js'
import { casesOf, pickCodec } from './pick-codec.js'
import { tryOut } from './try-out.js'
import type { CodecsFor, ObjectSchema, OnlyKeysOf, SchemaFrom } from './types.js'

declare const process: { env: { NODE_ENV?: string } }

/** The keys that the schema misses in an empty object. Its JSON Schema also counts those that a `catch` fills in. */
function demandedKeys(schema: ObjectSchema): unknown[] {
  const { issues = [] } = schema['~standard'].validate({}) as StandardResult<object>
  return issues.map(({ path: [first] = [] }) => (typeof first === 'object' ? first.key : first))
}

function defaultOf(member: StandardSchema): unknown {
  const result = member['~standard'].validate(undefined) as StandardResult<unknown>
  return result.issues ? undefined : result.value
}

/**
 * Declares params with an object schema of Zod or ArkType, or of Valibot in `toStandardJsonSchema`. Each key's codec
 * follows its type and default, and its checks run on reads and writes. `codecs` gives some keys a codec of their own:
 * for a `Date`, a `name` or `resets`. Call it once, outside components.
 *
 * Throws for what params cannot keep, such as a check of the whole object.
 */
export function fromSchema<S extends ObjectSchema, Codecs extends CodecsFor<S> = Record<never, never>>(
  schema: S,
  codecs?: Codecs & OnlyKeysOf<S, Codecs>,
): SchemaFrom<S, Codecs>
export function fromSchema(schema: ObjectSchema, codecs: Schema = {}): Schema {
  if (!schema?.['~standard']?.jsonSchema) {
    throw new TypeError('Expected a Standard JSON Schema; use toStandardJsonSchema, or toJSONSchema for Zod Mini')
  }
  const document = jsonSchemaOf(schema, 'input')
  const [object, other] = casesOf(document, document)
  const { members, hasWholeStep } = partsOf(schema)
  if (!object?.properties || other || hasWholeStep) {
    throw new TypeError('Expected one object with no check or transform of the whole; run that on the values')
  }

  const demanded = demandedKeys(schema)
  const entries = Object.entries(object.properties).map(([key, property]): [string, Codec<unknown>] => {
    const codec = Object.hasOwn(codecs, key) ? codecs[key] : pickCodec(property, document)
    if (!codec) throw errorFor(key, `: its type needs a codec, as in fromSchema(schema, { ${key}: dateTime() })`)
    const member = members?.[key] ?? memberWithin(schema, key)
    const refined = definitionOf(refine(codec, member))
    const isNullable = casesOf(property, document).some(({ type }) => type === 'null')
    const absent = demanded.includes(key) ? (isNullable ? null : undefined) : defaultOf(member)
    const {
      default: fallback = absent,
      required = demanded.includes(key) && fallback === undefined,
      description = property.description,
    } = refined.options
    const options = { default: fallback, description, required }
    const described: DescribedCodec = { ...redefine(refined, { options }), describedBy: { document, property } }
    return [key, asCodec(described)]
  })
  const params = Object.fromEntries(entries)

  try {
    if (process.env.NODE_ENV !== 'production') tryOut(schema, params, codecs)
  } catch (error) {
    // A page with no bundler has no `process`.
    if (error instanceof ParamError) throw error
  }
  return params
}
