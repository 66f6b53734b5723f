import { MAX_QUERY_LENGTH, type Pair } from '../query/pairs.js'
import type { Patch, Schema, Values } from './codec.js'
import { tooLong } from './param.js'
import { planOf, type Plan } from './plan.js'
import { ParamError, type Issue } from './problems.js'
import { queryOf, type QueryInput } from './query-input.js'

/** What `parseQuery` gives. */
export interface ParsedQuery<T> {
  values: T
  /** Everything that was not accepted. Each such param has its default in `values`. */
  issues: Issue[]
}

function indexOrEnd(query: string, character: string, from: number): number {
  const index = query.indexOf(character, from)
  return index < 0 ? query.length : index
}

/** Each param's pairs, by its place. Unlike `parsePairs` it decodes no declared key and skips the pairs of others. */
function sortPairs(plan: Plan, query: string): (Pair[] | undefined)[] {
  const owned = new Array<Pair[] | undefined>(plan.params.length)
  for (let start = 0, end, equals = -1; start < query.length; start = end + 1) {
    end = indexOrEnd(query, '&', start)
    if (equals < start) equals = indexOrEnd(query, '=', start)
    const owner = start < end && plan.ownerOf(query.slice(start, Math.min(equals, end)))
    if (!owner) continue
    const pair = { key: owner.key, raw: query.slice(equals + 1, end), text: '' }
    const pairs = owned[owner.place]
    if (pairs) pairs.push(pair)
    else owned[owner.place] = [pair]
  }
  return owned
}

const NO_PAIRS: readonly Pair[] = []

/** Reads typed values from a query, a URL, a request or a framework's record. No text makes it throw. */
export function parseQuery<S extends Schema>(schema: S, input: QueryInput): ParsedQuery<Values<S>> {
  const plan = planOf(schema)
  const query = queryOf(input)
  const owned = query.length > MAX_QUERY_LENGTH ? undefined : sortPairs(plan, query)

  const values = { ...plan.blank }
  const issues: Issue[] = []
  let place = 0
  for (const param of plan.params) values[param.key] = param.read(owned && (owned[place++] ?? NO_PAIRS), issues)
  return { values: values as Values<S>, issues }
}

/** The query for any subset of a schema's values, without its `?`. Defaults are left out. Throws a `ParamError`. */
export function formatQuery<S extends Schema>(schema: S, values: Patch<Values<NoInfer<S>>>): string {
  let query = ''
  for (const param of planOf(schema).params) {
    const text = Object.hasOwn(values, param.key) ? param.write(values[param.key]) : ''
    if (text) query = query ? query + '&' + text : text
    if (query.length > MAX_QUERY_LENGTH) throw new ParamError(param.key, tooLong(param.key))
  }
  return query
}
