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
