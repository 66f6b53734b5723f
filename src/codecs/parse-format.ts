import { MAX_QUERY_LENGTH } from '../query/pairs.js'
import type { Patch, Schema, Values } from './codec.js'
import { planOf } from './plan.js'
import { errorFor, TOO_LONG, type Issue } from './problems.js'
import { queryOf, type QueryInput } from './query-input.js'
import { scanQuery } from './scan.js'

/** What `parseQuery` gives. */
export interface ParsedQuery<T> {
  values: T
  /** Everything that was not accepted. Each such param has its default in `values`. */
  issues: Issue[]
}

/**
 * Reads typed values from a query, a URL, a request or a framework's record. No text makes it throw.
 *
 * A plain object is always a record, even if it has a key `url`. In a record `undefined` is absent and `null` is a bare
 * key.
 */
export function parseQuery<S extends Schema>(schema: S, input: QueryInput): ParsedQuery<Values<S>> {
  const plan = planOf(schema)
  const query = queryOf(input, plan.spell)
  const values = { ...plan.blank }
  const issues: Issue[] = []
  const found = query.length > MAX_QUERY_LENGTH ? undefined : scanQuery(plan, query, values)
  for (let place = 0; place < plan.params.length; place++) {
    const param = plan.params[place]!
    const pairs = found && (found[place] ?? [])
    if (typeof pairs !== 'number') values[param.key] = param.read(pairs, issues)
  }
  return { values: values as Values<S>, issues }
}

/** The query for any subset of a schema's values, without its `?`. Defaults are left out. Throws a `ParamError`. */
export function formatQuery<S extends Schema>(schema: S, values: Patch<Values<NoInfer<S>>>): string {
  const { params, hasInheritedKey } = planOf(schema)
  let query = ''
  for (const { key, write } of params) {
    const text = hasInheritedKey && !Object.hasOwn(values, key) ? '' : write(values[key])
    if (text) query = query ? query + '&' + text : text
    if (query.length > MAX_QUERY_LENGTH) throw errorFor(key, TOO_LONG)
  }
  return query
}
