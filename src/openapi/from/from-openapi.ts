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
  /** Hears of each param, or part of one, that is read as text or is otherwise not as the document has it. */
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
 * argument. Throws for a broken document, an unknown operation or a `$ref` to another file; nothing is fetched.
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
