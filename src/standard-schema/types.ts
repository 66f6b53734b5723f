import type { Codec } from '../codecs/codec.js'
import type { StandardSchema } from '../codecs/standard-schema.js'

/** The keywords of JSON Schema that decide on a codec. */
export type JsonSchema = {
  readonly type?: string | readonly string[]
  readonly const?: unknown
  readonly enum?: readonly unknown[]
  readonly anyOf?: readonly JsonSchema[]
  readonly oneOf?: readonly JsonSchema[]
  readonly items?: JsonSchema
  readonly properties?: Readonly<Record<string, JsonSchema>>
  readonly additionalProperties?: JsonSchema | boolean
  readonly description?: string
  readonly $ref?: string
  readonly $defs?: Readonly<Record<string, JsonSchema>>
}

type Converter = (options: { target: string; libraryOptions?: Record<string, unknown> }) => Record<string, unknown>

/** A Standard Schema that is also a Standard JSON Schema (standardschema.dev). */
export type ObjectSchema = StandardSchema<object> & {
  readonly '~standard': { readonly jsonSchema: { readonly input: Converter; readonly output: Converter } }
}

type TypesOf<S extends ObjectSchema> = NonNullable<S['~standard']['types']>
type Output<S extends ObjectSchema> = TypesOf<S>['output']

/** Codecs for some of a schema's keys. */
export type CodecsFor<S extends ObjectSchema> = { readonly [Key in keyof Output<S>]?: Codec<unknown> }

/** Refuses a key that the schema lacks. */
export type OnlyKeysOf<S extends ObjectSchema, Codecs> = Record<Exclude<keyof Codecs, keyof Output<S>>, never>

type IfOptional<T, Key> = Key extends keyof T ? (object extends Pick<T, Key> ? Key : never) : never

/** Zod's `catch` fills in a missing key, though the input type asks for it. */
type CaughtKeys<S> = S extends { shape: infer Shape }
  ? { [Key in keyof Shape]: Shape[Key] extends { def: { type: 'catch' } } ? Key : never }[keyof Shape]
  : never

/** A URL may lack a key that the schema demands. It then reads as `null` where that is allowed. */
type ValueOf<S extends ObjectSchema, Key extends keyof Output<S>> = Key extends
  IfOptional<TypesOf<S>['input'], Key> | CaughtKeys<S>
  ? Output<S>[Key]
  : Output<S>[Key] | (null extends Output<S>[Key] ? never : undefined)

/** A codec's own default takes `undefined` out of the type. */
type WithCodec<Value, Own> =
  Own extends Codec<infer T> ? (undefined extends T ? Value : Exclude<Value, undefined>) : Value

/** The keys that a schema declares, without the index signature of a loose object or the symbol of a brand. */
type Declared<T> = { [Key in keyof T as string extends Key ? never : Exclude<Key, symbol>]-?: Key }

/** What `fromSchema` gives: a codec for each key. */
export type SchemaFrom<S extends ObjectSchema, Codecs> = {
  [Key in keyof Declared<Output<S>> & keyof Output<S>]: Codec<
    WithCodec<ValueOf<S, Key>, Key extends keyof Codecs ? Codecs[Key] : undefined>
  >
} & {}
