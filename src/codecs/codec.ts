import type { RawPair } from '../query/pairs.js'
import { ForeignSchemaError, refuseForeignCodec, refuseForeignSchema } from './foreign-schema.js'
import type { Problem } from './problems.js'

declare const process: { env: { NODE_ENV?: string } }

/** OpenAPI's seven styles, and `brackets`: the nesting of PHP, Rails and qs. */
export type Style =
  'form' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject' | 'brackets' | 'matrix' | 'label' | 'simple'

/** The options that every codec takes. */
export interface CodecOptions<T> {
  /**
   * The value while the URL has none. A value equal to it is left out of the URL.
   *
   * It may lie outside the limits. Each reader gets its own copy. An instance of your class is copied only where it is
   * the whole default of `custom` or `json`. Inside a list, an object or `refine` it is shared, so do not change it in
   * place.
   */
  default?: T
  /**
   * Makes a missing param an issue. A required param is written even when it equals its default.
   *
   * The type stays as it is, since a read goes on.
   */
  required?: boolean
  /** Carried into OpenAPI documents, JSON Schemas and MCP tools. */
  description?: string
  /**
   * How the value is laid out in the URL. `form` unless given.
   *
   * A style that does not fit its value throws in the codec's own call. A path style in a query, nesting with no style,
   * and two params that claim one key throw as soon as the codec meets its key: in `params()`, a hook, `parseQuery` or
   * `formatQuery`. The outermost codec's `style`, `explode` and `allowReserved` count for everything inside it.
   */
  style?: Style
  /** Whether each item or property gets a pair of its own. True for `form`, `deepObject` and `brackets` unless given. */
  explode?: boolean
  /** Leaves `: / ? @ ! $ ( ) * , ;` unencoded in values. */
  allowReserved?: boolean
  /** The key in the URL, if it is not the key in the schema. */
  name?: string
  /**
   * Older keys. They are read, and replaced at the next write.
   *
   * They are read only if the name is absent.
   */
  aliases?: readonly string[]
  /**
   * Params that a change of this one removes, such as `['page']`, unless the same write sets them. Each is a key in the
   * URL, or the key of another param in the same schema.
   *
   * A name is looked for in the same schema, first among the keys in the URL, and that param's aliases are removed too.
   * Any other name is a key in the URL. A param that is reset resets no others.
   */
  resets?: readonly string[]
  /** Writes the default too, so that a link keeps its meaning if the default changes. Its absence is no issue. */
  writeDefault?: boolean
}

/** Options that hold a default, which takes `undefined` out of the value's type. */
export type WithDefault<Options, T> = Options & { default: T }

/** A value on its way between a codec and a style: decoded text, in the shape of the value. */
export type Wire = string | Wire[] | Map<string, Wire>

/** Where a param stands in a query, under one name. */
export interface Layout {
  /** The keys that it is known by; it may own others that nest under them. None means "whatever no other param owns". */
  readonly keys: readonly string[]
  owns(key: string): boolean
  /** Takes the pairs that it owns, at least one. `undefined` is "not set". */
  read(pairs: readonly RawPair[], problems: Problem[]): Wire | undefined
  write(wire: Wire): string
}

export type CodecType =
  | 'string'
  | 'integer'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'dateTime'
  | 'localDate'
  | 'timestamp'
  | 'bytes'
  | 'json'
  | 'custom'
  // Items in one text, so the styles take it for a single value.
  | 'list'
  | 'array'
  | 'object'
  | 'record'
  // Text, lists or records, as the keys say. For params that nobody declared.
  | 'untyped'

/**
 * Declares one param: its type, its limits and its form in a URL. Make one with `string()`, `integer()`, `array()` and
 * their siblings, or with `custom()`. Its members are the library's own and may change.
 */
export interface Codec<T> {
  /** Exists in types alone, to carry the type of the value. */
  readonly '~value': T
}

/** The inside of a codec. Its methods are shared and read `this`, so that equal declarations are equal as data. */
export interface CodecDefinition<Options = CodecOptions<unknown>> {
  readonly type: CodecType
  readonly options: Options
  /** The items of a list or an array, or the values of a record. */
  readonly item?: CodecDefinition
  readonly props?: Readonly<Record<string, CodecDefinition>>
  /** Throws if the options cannot work. */
  validate?(): void
  /** Throws to refuse the whole, and adds to `problems` to refuse a part. `undefined` is "not set". */
  decode(wire: Wire, problems: Problem[]): unknown
  /** Refuses in the same two ways. */
  encode(value: unknown, problems: Problem[]): Wire
  /** Gives a single value's text after one more of its pairs. One pair with a value gives that value. */
  gather?(earlier: string | undefined, pair: RawPair): string
  /** Left out by scalars, which take one key. */
  layout?(name: string): Layout
  /** Set where values are mutable, so that no reader is handed the default itself. */
  copy?(value: unknown): unknown
}

// A declaration, whose calls a minifier leaves out.
export function asCodec<Options>(definition: CodecDefinition<Options>): Codec<never> {
  return definition as unknown as Codec<never>
}

export function definitionOf(codec: Codec<unknown>, key = 'a part'): CodecDefinition {
  try {
    if (process.env.NODE_ENV !== 'production') refuseForeignCodec(codec, key)
  } catch (error) {
    // A page with no bundler has no `process`.
    if (error instanceof ForeignSchemaError) throw error
  }
  const definition = codec as unknown as CodecDefinition | undefined
  if (!definition?.options || !definition.decode) throw new TypeError(`Expected a codec, such as string(), for ${key}`)
  return definition
}

/** In development, throws for another library's schema, and names `fromSchema`. */
export function checkSchema(schema: Schema): void {
  try {
    if (process.env.NODE_ENV !== 'production') refuseForeignSchema(schema)
  } catch (error) {
    // A page with no bundler has no `process`.
    if (error instanceof ForeignSchemaError) throw error
  }
}

/** A record of codecs. */
export type Schema = { readonly [key: string]: Codec<unknown> }

/** The type of a codec's value, or of a schema's values: `Infer<typeof filters>`. */
export type Infer<S> = S extends Codec<infer T> ? T : Values<S>

/** The values of a schema. `Infer` gives the same, and also takes a codec. */
export type Values<S> = { -readonly [Key in keyof S]: S[Key] extends Codec<infer T> ? T : never }

/** Any subset of some values. `undefined` and `null` remove a param. */
export type Patch<T> = { [Key in keyof T]?: T[Key] | null | undefined }
