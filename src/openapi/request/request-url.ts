import type { Patch } from '../../codecs/codec.js'
import { warnOfUnknownOptions } from '../../codecs/unknown-options.js'
import type { Fields, OpenAPIDocument } from '../document.js'
import type { QueryOf } from '../from/from-openapi.js'
import { findOperation } from '../operations.js'
import { requestPath } from './path.js'
import { requestQuery } from './query.js'
import { serverUrl, type ServerOptions } from './server.js'

declare const process: { env: { NODE_ENV?: string } }

type PathOf<Operation> = Operation extends { parameters: { path: infer Path } }
  ? { path: { [Key in keyof Path]: Path[Key] | string } }
  : { path?: object }

/** What goes into a request's URL. Values that the operation does not declare are ignored. */
export type RequestValues<Operation = unknown> = ServerOptions &
  PathOf<Operation> & { query?: unknown extends Operation ? object : Patch<QueryOf<Operation>> }

/**
 * The URL of a request to an operation: its server, its `path` params in their styles, and the `query` values of its
 * `fromOpenAPI` schema. Throws a `ParamError` that names a param which is missing or cannot be sent.
 *
 * A path value may also be the text that a router or a form holds (`'42'`, `'a,b'`). A `date-time` may be a `Date` or
 * text, and an `int64` a number or a bigint. An API knows only OpenAPI, so a request can differ from the address bar:
 *
 * - A value equal to its default is left out, unless the param is required. A required param with no value gets its
 *   default.
 * - `''` and `[]` are left out, or sent as `name=` if the param has `allowEmptyValue` or a default that is not empty.
 *   For a required param without `allowEmptyValue`, an empty value is refused as missing.
 * - `{}` is left out, and so are empty lists and objects inside a value. `{}` in place of a default is refused, since
 *   OpenAPI has no spelling for it.
 * - An item that holds its style's space, pipe or label dot is refused, and so is a `deepObject` key with a bracket,
 *   since the API would read something else.
 * - In a path value `/`, `\`, `?`, `#` and `%` are percent-encoded, also under `allowReserved`. One that is empty, or
 *   makes its segment `.` or `..`, is refused, since the URL would lead to another path.
 */
export function requestUrl<Operation = unknown>(
  document: OpenAPIDocument,
  operationId: string,
  values?: RequestValues<NoInfer<Operation>>,
): string {
  try {
    if (process.env.NODE_ENV !== 'production')
      warnOfUnknownOptions('requestUrl()', values, ['path', 'query', 'server', 'variables'])
  } catch {
    // A page with no bundler has no `process`.
  }
  const { path, query, ...server } = (values ?? {}) as ServerOptions & { path?: Fields; query?: Fields }
  const operation = findOperation(document, operationId)
  // Some documents tell the operations of one path apart by a fixed query, or by a fragment.
  const [template, fixedQuery] = operation.path.split('#')[0]!.replace(/^\/?/, '/').split('?')
  const base = serverUrl(operation, server) + requestPath(operation, template!, path ?? {})
  const search = [fixedQuery, requestQuery(operation, query ?? {})].filter(Boolean).join('&')
  return search ? `${base}?${search}` : base
}
