import type { Codec } from '../../codecs/codec.js'
import { warnOfUnknownOptions } from '../../codecs/unknown-options.js'
import type { OpenAPIDocument } from '../document.js'
import { findOperation } from '../operations.js'
import { parametersOf, type Report } from './parameters.js'
import { querySchema, type QueryOptions } from './query-schema.js'

declare const process: { env: { NODE_ENV?: string } }

/** Something in a param's description that its codec does not follow. */
export interface Fallback {
  /** The param's key in the schema. */
  key: string
  /** Names the param, the cause, and what is done in its place. */
  message: string
}

export interface FromOpenAPIOptions extends QueryOptions {
  /**
   * Hears of each place where the schema does not follow the document. The param stays usable.
   *
   * - Read as text: a union of unlike types, no type, items that differ by position, nesting that the style cannot
   *   hold, and the place where a schema contains itself. Under `deepObject` that can also be lists and records of
   *   text.
   * - Not checked: `not`, `if`, `then`, `else`, `$dynamicRef`, `$recursiveRef`, the schema `false`, `contains`,
   *   `minContains`, `maxContains`, `additionalItems`, `unevaluatedItems`, `patternProperties`, `propertyNames`,
   *   `minProperties`, `maxProperties`, `dependencies`, `dependentRequired`, `dependentSchemas` and
   *   `unevaluatedProperties`.
   * - Nor are limits on which a union's branches differ, that only one branch of a `oneOf` matches, or a keyword that
   *   its type has no use for, such as `maximum` on a string or `enum` on a boolean.
   * - Nor is a pattern that is slower than quadratic (`^(([-0-9.]+),?)+$`, `^.*a.*b.*$`), too intricate to judge, or in
   *   another dialect (`/^a$/`, `\A`, `[a-z&&[^b]]`, `\p{Alnum}`).
   * - Ignored: a keyword or a default with a value of the wrong type, or outside the param's `schema`, and undeclared
   *   properties beside declared ones.
   * - Of two params that claim one key, one gives way. A free-form object takes every other key: see `freeForm`.
   *
   * Annotations, such as `title`, `example`, `readOnly`, `contentEncoding` and `discriminator`, refuse no value and are
   * not reported.
   */
  onFallback?: (fallback: Fallback) => void
}

/** The query's type, given that or the type of a whole operation in openapi-typescript's output. */
export type QueryOf<Operation> = Operation extends { parameters: { query?: infer Query } }
  ? [NonNullable<Query>] extends [never]
    ? Record<never, never>
    : NonNullable<Query>
  : NonNullable<Operation>

/** Any param can be missing from a URL, and none is ever `null`. */
type SchemaOf<Query> = {
  [Key in keyof Query]-?: Codec<unknown extends Query[Key] ? unknown : NonNullable<Query[Key]> | undefined>
}

function checkChoice(option: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return
  throw new TypeError(`${option}: expected ${choices.join(' or ')}, found ${JSON.stringify(value)}`)
}

/**
 * The schema of an operation's query params, for `params()`, `parseQuery` and the hooks. Name the operation by its
 * `operationId` or as `'GET /pets'`. For typed values pass openapi-typescript's `operations['listPets']` as the type
 * argument. Throws for a broken document, an unknown operation or a `$ref` that leads nowhere or to another file;
 * nothing is fetched.
 *
 * It follows local `$ref`s, the params of the path item, `allOf`, and OpenAPI 3.2's `in: querystring` where that is a
 * form. The less usual declarations are read as follows:
 *
 * - An object with no `properties` is a record.
 * - `nullable`, `type: [T, 'null']` and a `null` branch give `T`. Setting `null` removes the param.
 * - A `oneOf` or `anyOf` of one type is that type, with all the enums and the limits that the branches share.
 * - `T` or a list of `T` is a list, and so is each `collectionFormat`: `csv`, `ssv`, `pipes`, `tsv` and `multi`.
 * - An `enum` beside `type: array` names what the items may be. A list in `deepObject` is `ids[]=1&ids[]=2`.
 * - `content: application/json` is JSON, checked against its schema down to where that contains itself.
 * - A blank boolean, `inStock=`, is not set, or `true` under `allowEmptyValue`. A bare `inStock` is `true`.
 * - A `2023-05-01` that a YAML parser made into a `Date` is read as that day again.
 */
export function fromOpenAPI<Operation = Record<string, unknown>>(
  document: OpenAPIDocument,
  operationId: string,
  options: FromOpenAPIOptions = {},
): SchemaOf<QueryOf<Operation>> {
  try {
    if (process.env.NODE_ENV !== 'production')
      warnOfUnknownOptions('fromOpenAPI()', options, ['onFallback', 'dateTime', 'int64', 'freeForm'])
  } catch {
    // A page with no bundler has no `process`.
  }
  const { onFallback, dateTime, int64, freeForm } = options
  checkChoice('dateTime', dateTime, ['Date', 'string'])
  checkChoice('int64', int64, ['number', 'bigint'])
  checkChoice('freeForm', freeForm, [true, false])

  // The branches of a union can have the same fault.
  const told = new Set<string>()
  const report: Report = (key, reason) => {
    const message = `${key}${reason.startsWith('[') ? '' : ': '}${reason}`
    if (!told.has(message)) onFallback?.({ key, message })
    told.add(message)
  }
  const parameters = parametersOf(findOperation(document, operationId), 'query', report)
  return querySchema(parameters, { dateTime, int64, freeForm }, report) as SchemaOf<QueryOf<Operation>>
}
